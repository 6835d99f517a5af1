package tracer;

import static net.bytebuddy.matcher.ElementMatchers.*;

import io.github.seamline.neighbours.Journal;
import java.lang.instrument.Instrumentation;
import net.bytebuddy.agent.builder.AgentBuilder;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.implementation.bytecode.assign.Assigner.Typing;

/** A tracing agent of the usual kind: Byte Buddy inlines its advice, and it can retransform. */
public class Tracer {
    /** Takes a regular expression for the names of the classes to trace. */
    public static void premain(String classes, Instrumentation instrumentation) {
        new AgentBuilder.Default()
                .disableClassFormatChanges()
                .with(AgentBuilder.RedefinitionStrategy.RETRANSFORMATION)
                .with(AgentBuilder.Listener.StreamWriting.toSystemError().withErrorsOnly())
                .type(nameMatches(classes))
                .transform((builder, type, loader, module, domain) -> builder.visit(
                                Advice.to(Methods.class).on(isMethod().and(not(isSynthetic()))))
                        .visit(Advice.to(Constructors.class).on(isConstructor())))
                .installOn(instrumentation);
    }

    /** Has a value of its own, a handler and branches, and reads the arguments after the body has run. */
    static class Methods {
        @Advice.OnMethodEnter(suppress = Throwable.class)
        static long enter() {
            Journal.note("entering");
            return 7;
        }

        @Advice.OnMethodExit(onThrowable = Throwable.class)
        static void exit(
                @Advice.Enter long span,
                @Advice.AllArguments Object[] arguments,
                @Advice.Return(typing = Typing.DYNAMIC) Object result,
                @Advice.Thrown Throwable thrown) {
            if (thrown != null) {
                Journal.note("threw");
            } else {
                Journal.note("returned " + (result instanceof Integer ? result : span + arguments.length));
            }
        }
    }

    static class Constructors {
        @Advice.OnMethodExit
        static void exit() {
            Journal.note("constructed");
        }
    }
}
