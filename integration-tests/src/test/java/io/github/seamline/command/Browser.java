package io.github.seamline.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.hamcrest.MatcherAssert.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.SkipException;

/** Headless Chromium, driven through the few WebDriver commands that the report's test needs. */
final class Browser {
    static final String TAB = "\uE004";
    static final String ENTER = "\uE007";

    /** The focus passes through the body and the scrolling areas, whose text is that of all within them. */
    private static final String TEXT_IN_FOCUS =
            "document.querySelector('a:focus, button:focus, summary:focus')?.innerText";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private String address;

    /**
     * Needs {@code chromium} and {@code chromedriver} on the PATH, or named by such properties. Without them the test
     * is skipped, or fails under {@code -Dbrowser.required=true}.
     */
    Browser() throws Exception {
        String chromium = find("chromium");
        Path folder = Files.createTempDirectory(Path.of("target"), "chromium").toAbsolutePath();
        Path log = folder.resolve("driver.log");
        driver = new ProcessBuilder(find("chromedriver"), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,900",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root with its sandbox.
            flags.add("--no-sandbox");
        }
        try {
            while (driver.isAlive() && !Files.readString(log).contains("successfully")) {
                Thread.sleep(20);
            }
            address = "http://127.0.0.1:" + group("successfully on port (\\d+)", Files.readString(log)) + "/session";
            address += "/"
                    + group("\"sessionId\":\"(\\w+)\"", post("", """
                    {"capabilities": {"alwaysMatch": {"goog:loggingPrefs": {"browser": "ALL"},
                     "goog:chromeOptions": {"binary": %s, "args": [%s]}}}}
                    """.formatted(
                            quote(chromium), flags.stream().map(Browser::quote).collect(joining(",")))));
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    void open(Path page, String hash) throws Exception {
        post("/url", "{\"url\": \"about:blank\"}");
        post("/url", "{\"url\": " + quote(page.toUri() + hash) + "}");
    }

    /** Returns the value of an expression as text, once the page has handled the events so far. */
    String evaluate(String expression) throws Exception {
        String script =
                "requestAnimationFrame(() => setTimeout(() => arguments[0](encodeURIComponent(" + expression + "))))";
        String answer = post("/execute/async", "{\"args\": [], \"script\": " + quote(script) + "}");
        return URLDecoder.decode(group("\"value\":\"(.*)\"", answer), UTF_8);
    }

    /** Returns the visible text of each element that a selector finds, with its white space as single spaces. */
    List<String> texts(String selector) throws Exception {
        return evaluate("[...document.querySelectorAll(" + quote(selector) + ")].filter(each => each.checkVisibility())"
                        + ".map(each => each.innerText.replace(/\\s+/g, ' ').trim()).join('\\n')")
                .lines()
                .toList();
    }

    void press(String keys) throws Exception {
        String strokes = keys.chars()
                .mapToObj(key -> "{\"type\": \"keyDown\", \"value\": %1$s}, {\"type\": \"keyUp\", \"value\": %1$s}"
                        .formatted(quote(Character.toString(key))))
                .collect(joining(","));
        post("/actions", "{\"actions\": [{\"type\": \"key\", \"id\": \"keys\", \"actions\": [" + strokes + "]}]}");
    }

    /** Presses Tab until the element in focus has some text. */
    void tabTo(String text) throws Exception {
        for (int tabs = 0; tabs == 0 || !evaluate(TEXT_IN_FOCUS).contains(text); tabs++) {
            assertThat("Tab leads to " + text, tabs < 50);
            press(TAB);
        }
    }

    void preferColours(String scheme) throws Exception {
        post("/goog/cdp/execute", """
                {"cmd": "Emulation.setEmulatedMedia", "params": {"features": [{"name": "prefers-color-scheme", "value": "%s"}]}}
                """.formatted(scheme));
    }

    /** Returns the console's entries since the last call, as JSON. They include errors and refused requests. */
    String console() throws Exception {
        return group("\"value\":(.*)}", post("/se/log", "{\"type\": \"browser\"}"));
    }

    void close() {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly();
    }

    private String post(String command, String json) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(
                HttpRequest.newBuilder(URI.create(address + command))
                        .timeout(Duration.ofMinutes(5))
                        .POST(HttpRequest.BodyPublishers.ofString(json))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.body(), response.statusCode() == 200);
        return response.body();
    }

    private static String find(String program) {
        String setting = System.getProperty(program);
        return setting != null
                ? setting
                : Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> new File(folder, program))
                        .filter(File::canExecute)
                        .findFirst()
                        .orElseThrow(() -> missing(program))
                        .getPath();
    }

    private static RuntimeException missing(String program) {
        String message = "The HTML report cannot be tested: there is no " + program + " on the PATH. Install Chromium"
                + " and its driver, or name the program with -D" + program + "=PATH.";
        if (Boolean.getBoolean("browser.required")) {
            return new IllegalStateException(message);
        }
        // Surefire prints only the number of skipped tests.
        System.err.println(message);
        return new SkipException(message);
    }

    private static String group(String regex, String text) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        assertThat(text, matcher.find());
        return matcher.group(1);
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
