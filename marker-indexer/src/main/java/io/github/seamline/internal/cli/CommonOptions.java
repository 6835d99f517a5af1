package io.github.seamline.internal.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that every command takes. */
public final class CommonOptions {
    @Option(names = "--json", description = "Print JSON instead of text.")
    public boolean json;

    @Option(
            names = "--encoding",
            paramLabel = "CHARSET",
            converter = CharsetName.class,
            defaultValue = "${sys:seamline.encoding}",
            description = "The charset of sources that are not UTF-8 and have no byte-order mark.")
    public @Nullable String encoding;

    /** Returns a failure's message with the agent's system property replaced by the command line's option. */
    static String messageOf(Exception failure) {
        return String.valueOf(failure.getMessage())
                .replace("-Dseamline.encoding", "--encoding")
                .replace("seamline.encoding", "--encoding");
    }

    /** Refuses a wrong name at once, and not only when a file needs it. */
    static final class CharsetName implements ITypeConverter<String> {
        @Override
        public String convert(String name) {
            try {
                return Charset.forName(name).name();
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + name + "' is no charset. Use a name such as windows-1252, GBK or Shift_JIS.");
            }
        }
    }
}
