package org.solvent.launcher.survey;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.solvent.api.solver.Control;

/** Cancels work once the process has used some more CPU time, which a busy machine does not use up. */
final class CpuLimit implements Control {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    private static final int CORES = SYSTEM.getAvailableProcessors();

    private final long cpu = SYSTEM.getProcessCpuTime();
    private final long wall = System.nanoTime();
    private final long allowed;

    CpuLimit(Duration allowed) {
        this.allowed = allowed.toNanos();
    }

    @Override
    public boolean isCancelled() {
        // The wall clock is the cheaper to read, and no less than the CPU time over the cores.
        return (System.nanoTime() - wall) * CORES > allowed && SYSTEM.getProcessCpuTime() - cpu > allowed;
    }
}
