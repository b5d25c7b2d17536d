package org.solvent.benchmarks;

import java.util.Objects;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Has JMH time one of the {@link Cases}. */
@State(Scope.Benchmark)
public class Timed {
    @Param(RenewalCases.THOUSAND_CAPITALS)
    public String name = "";

    private Supplier<Object> work = Object::new;

    @Setup
    public void prepare() {
        work = Objects.requireNonNull(Cases.ALL.get(name)).prepare().get();
    }

    @Benchmark
    public Object run() {
        return work.get();
    }
}
