package advice;

import io.github.seamline.neighbours.Journal;
import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** Around advice, for which the weaver moves each body into a method of its own. */
@Aspect
public class Wrapping {
    // JaCoCo's own method is left out, because the JVM calls it again after each retransformation.
    @Around("execution(* shop..*(..)) && within(shop..*) && !within(is(InterfaceType)) && !execution(* $jacocoInit(..))")
    public Object wrap(ProceedingJoinPoint point) throws Throwable {
        Journal.note("begin");
        try {
            Object result = point.proceed();
            Journal.note("commit " + (result instanceof Integer ? result : "something"));
            return result;
        } finally {
            Journal.note("end");
        }
    }
}
