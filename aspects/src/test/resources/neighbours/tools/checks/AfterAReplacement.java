package checks;

import static io.github.seamline.Seamline.*;

import app.Calc;
import io.github.seamline.Scope;
import java.lang.instrument.ClassDefinition;
import javassist.ClassPool;
import javassist.CtClass;
import net.bytebuddy.agent.ByteBuddyAgent;

/** A tool replaces the body of a method while an injection there is waiting. */
public class AfterAReplacement {
    public static void main(String[] arguments) throws Exception {
        try (Scope scope = open()) {
            assignAt(label(Calc.class, "RATE"), "rate", 8);
            CtClass type = ClassPool.getDefault().get("app.Calc");
            type.getDeclaredMethod("gross").setBody("return javassist.runtime.Desc.getType(\"I\").getName().length();");
            ByteBuddyAgent.getInstrumentation().redefineClasses(new ClassDefinition(Calc.class, type.toBytecode()));
            System.out.println("gross " + new Calc().gross(100));
        }
    }
}
