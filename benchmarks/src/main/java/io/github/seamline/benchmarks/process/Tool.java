package io.github.seamline.benchmarks.process;

import com.example.shop.FullPriceTest;
import com.example.shop.HalfPriceTest;
import com.example.shop.InjectionTest;
import com.example.shop.Invoice;
import io.github.seamline.benchmarks.measure.Jars;
import io.github.seamline.benchmarks.measure.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a TestNG run has attached, the test that passes only so, and the classes that show it was at work. */
public enum Tool {
    NONE(FullPriceTest.class),
    EMPTY_AGENT(FullPriceTest.class, EmptyAgent.class.getName()),
    SEAMLINE_UNUSED(FullPriceTest.class, "io.github.seamline.internal.engine.Transformer", "LifeCycleListener"),
    SEAMLINE(InjectionTest.class, "InjectionAspect", "LifeCycleListener"),
    SEAMLINE_ATTACHING(InjectionTest.class, "InjectionAspect", "SelfAttach"),
    BYTEMAN(HalfPriceTest.class, "_Compiled_"),
    ASPECTJ(HalfPriceTest.class, "HalfPriceAspect");

    private static final String AOP_XML = """
            <aspectj>
              <aspects><aspect name="com.example.shop.HalfPriceAspect"/></aspects>
              <weaver><include within="com.example.shop.*"/></weaver>
            </aspectj>
            """;

    final Class<?> test;
    final List<String> evidence;

    Tool(Class<?> test, String... evidence) {
        this.test = test;
        this.evidence = List.of(evidence);
    }

    /** Returns what Maven would add to the class path. */
    List<Path> libraries() {
        return this == SEAMLINE || this == SEAMLINE_UNUSED || this == SEAMLINE_ATTACHING
                ? Jars.all("seamline-testng-listener", "seamline-runtime", "hamcrest", "seamline-agent")
                : List.of();
    }

    /** Returns the JVM's options, having written the files that they name. */
    List<String> options(Path project) throws IOException {
        return switch (this) {
            case NONE, SEAMLINE_ATTACHING -> List.of();
            case EMPTY_AGENT -> List.of("-javaagent:" + EmptyAgent.jar());
            case SEAMLINE, SEAMLINE_UNUSED -> List.of("-javaagent:" + Jars.agent());
            case BYTEMAN -> {
                Files.writeString(
                        project.resolve("rule.btm"),
                        Rule.at(Invoice.class, "total", "DISCOUNT", "true", "$percent = 50"));
                yield List.of("-javaagent:" + Jars.named("byteman") + "=script:rule.btm");
            }
            case ASPECTJ -> {
                Files.writeString(project.resolve("aop.xml"), AOP_XML);
                yield List.of(
                        "-javaagent:" + Jars.named("aspectjweaver"),
                        "-Dorg.aspectj.weaver.loadtime.configuration=file:aop.xml");
            }
        };
    }
}
