package app;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

@Aspect
public class Counting {
    public static int advised;

    @Before("execution(int app.Calc.gross(..)) || execution(int app.Calc.Coupon.apply(..))")
    public void count() {
        advised++;
    }
}
