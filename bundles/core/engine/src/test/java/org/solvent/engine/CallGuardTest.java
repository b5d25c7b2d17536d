package org.solvent.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.solvent.engine.Engines.PHASE_TYPES;
import static org.solvent.engine.Engines.of;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvent.api.engine.NoSolverException;
import org.solvent.api.engine.Run;
import org.solvent.api.engine.SolverFailedException;
import org.solvent.api.model.RenewalModel;
import org.solvent.api.solver.Answer;
import org.solvent.api.solver.Control;
import org.solvent.api.solver.Estimate;
import org.solvent.api.solver.Question;
import org.solvent.api.solver.Solver;

class CallGuardTest {
    private static final Question QUESTION =
            Question.of(RenewalModel.of(PHASE_TYPES.exponential(1), PHASE_TYPES.exponential(1), 1.25), of(0), of(1));

    private final SolverEngine engine = Engines.bare();

    private record Acting(boolean isCooperative, Consumer<Control> act) implements Solver {
        @Override
        public Optional<String> declines(Question question) {
            return Optional.empty();
        }

        @Override
        public Answer<Estimate> answer(Question question, Control control) {
            act.accept(control);
            return Answer.of(List.of(Estimate.of(0, 1, 0.5, 0)));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyACooperativeSolverRunsOnTheCallersThread(boolean cooperative) {
        AtomicReference<Thread> thread = new AtomicReference<>();
        Engines.add(engine, "own", 0, new Acting(cooperative, control -> thread.set(Thread.currentThread())));
        engine.ruin(QUESTION, Run.DEFAULT);
        assertThat(Thread.currentThread().equals(thread.get())).isEqualTo(cooperative);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTimeoutHoldsEvenIfASolverBreaksItsPromise(boolean cooperative) {
        Semaphore never = new Semaphore(0);
        Engines.add(engine, "own", 0, new Acting(cooperative, control -> never.acquireUninterruptibly()));
        assertThatThrownBy(() -> engine.ruin(QUESTION, Run.DEFAULT.withTimeout(Duration.ofMillis(100))))
                .isInstanceOf(SolverFailedException.class)
                .hasMessageContaining("timeout");
        never.release();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aControlOrAnInterruptCancels(boolean cooperative) {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicReference<Runnable> cancel = new AtomicReference<>(() -> cancelled.set(true));
        Engines.add(engine, "own", 0, new Acting(cooperative, control -> {
            cancel.get().run();
            while (true) {
                control.checkpoint();
            }
        }));
        assertThatThrownBy(() -> engine.ruin(QUESTION, Run.DEFAULT.withControl(cancelled::get)))
                .isInstanceOf(CancellationException.class);
        cancel.set(Thread.currentThread()::interrupt);
        assertThatThrownBy(() -> engine.ruin(QUESTION, Run.DEFAULT)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailureIsNamedAndNoOtherSolverTakesOver(boolean cooperative) {
        Engines.add(engine, "spare", 0, new Acting(true, control -> {}));
        Engines.add(engine, "own", 1, new Acting(cooperative, control -> {
            throw new StackOverflowError("too deep");
        }));
        assertThatThrownBy(() -> engine.ruin(QUESTION, Run.DEFAULT))
                .isInstanceOf(SolverFailedException.class)
                .hasMessageContainingAll("test.own", "too deep");
    }

    @Test
    void aSolverThatDeclinesLatePassesTheQuestionOn() {
        Engines.add(engine, "spare", 0, new Acting(true, control -> {}));
        Engines.add(engine, "own", 1, new Acting(true, control -> {
            throw new NoSolverException("beyond it");
        }));
        assertThat(engine.ruin(QUESTION, Run.DEFAULT).solver().name()).isEqualTo("spare");
    }
}
