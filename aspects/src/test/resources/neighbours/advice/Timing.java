package advice;

import io.github.seamline.neighbours.Journal;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.annotation.Pointcut;

/** Advice on executions alone, so that the body's own handlers lie next to the advice behind it. */
@Aspect
public class Timing {
    @Pointcut("execution(* shop..*(..)) && !execution(* $jacocoInit(..))")
    void executions() {}

    @Before("executions()")
    public void entering() {
        Journal.note("entering");
    }

    @AfterReturning(pointcut = "executions()", returning = "result")
    public void returned(Object result) {
        Journal.note("returned " + (result instanceof Integer ? result : "something"));
    }

    @After("executions()")
    public void left() {
        Journal.note("left");
    }
}
