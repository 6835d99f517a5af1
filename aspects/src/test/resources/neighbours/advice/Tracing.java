package advice;

import io.github.seamline.neighbours.Journal;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.*;

/** Advice that stays in the method it advises: before and after executions and calls. */
@Aspect
public class Tracing {
    // JaCoCo's own method is left out, because the JVM calls it again after each retransformation.
    @Pointcut("execution(* shop..*(..)) && !execution(* $jacocoInit(..))")
    void executions() {}

    @Pointcut("call(* *(..)) && within(shop..*) && !withincode(* $jacocoInit(..))")
    void calls() {}

    @Before("executions()")
    public void entering(JoinPoint point) {
        Journal.note("entering with " + point.getArgs().length + " arguments");
    }

    @AfterReturning(pointcut = "executions()", returning = "result")
    public void returned(Object result) {
        Journal.note("returned " + (result instanceof Integer ? result : "something"));
    }

    @AfterThrowing(pointcut = "executions()", throwing = "error")
    public void threw(Throwable error) {
        Journal.note("threw " + error.getClass().getName());
    }

    @After("executions()")
    public void left() {
        Journal.note("left");
    }

    @Before("calls()")
    public void calling(JoinPoint.StaticPart point) {
        Journal.note("calling " + point.getSignature().getName());
    }

    @After("calls()")
    public void called(JoinPoint.StaticPart point) {
        Journal.note("called " + point.getSignature().getName());
    }
}
