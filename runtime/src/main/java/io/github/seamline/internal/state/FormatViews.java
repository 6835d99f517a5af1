package io.github.seamline.internal.state;

import java.text.DateFormatSymbols;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.RuleBasedCollator;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The views of the JDK's formatters. The symbols of a locale change from JDK to JDK, so a view names the locale, and
 * lists only the symbols that the program has changed.
 */
final class FormatViews {
    private static final String[] NUMBER_SYMBOLS = ("getZeroDigit getGroupingSeparator getDecimalSeparator getPerMill"
                    + " getPercent getDigit getPatternSeparator getInfinity getNaN getMinusSign getCurrencySymbol"
                    + " getInternationalCurrencySymbol getMonetaryDecimalSeparator getExponentSeparator"
                    + " getMonetaryGroupingSeparator")
            .split(" ", -1);
    private static final String[] DATE_SYMBOLS = {
        "getEras",
        "getMonths",
        "getShortMonths",
        "getWeekdays",
        "getShortWeekdays",
        "getAmPmStrings",
        "getLocalPatternChars"
    };

    /** A double has no more digits before its point, so this and any larger maximum mean that there is none. */
    private static final int ANY_NUMBER_OF_DIGITS = 309;

    private static final int DAYS_OF_A_RUN = 7;

    private FormatViews() {}

    static @Nullable ObjectReader of(Class<?> type) {
        Viewer viewer;
        if (type == DateTimeFormatter.class) {
            return ViewReader.original(live -> DateTimeFormatterView.of((DateTimeFormatter) live));
        } else if (type == SimpleDateFormat.class) {
            viewer = live -> dateFormat((SimpleDateFormat) live);
        } else if (type == DecimalFormat.class) {
            viewer = live -> decimalFormat((DecimalFormat) live);
        } else if (type == MessageFormat.class) {
            viewer = live -> messageFormat((MessageFormat) live);
        } else if (type == RuleBasedCollator.class) {
            return ViewReader.original(live -> collator((RuleBasedCollator) live));
        } else if (type == DecimalFormatSymbols.class || type == DateFormatSymbols.class) {
            viewer = live -> withSymbols(new View(type.getSimpleName()), live);
        } else {
            return null;
        }
        return ViewReader.cloned(MutableValueCopies::copy, viewer);
    }

    private static View dateFormat(SimpleDateFormat format) throws ReflectiveOperationException {
        String pattern = Quoting.string(format.toPattern());
        View view = new View("SimpleDateFormat(" + pattern + (format.isLenient() ? ")" : ", strict)"));
        DateFormatSymbols symbols = format.getDateFormatSymbols();
        Locale locale = (Locale) Reflection.requireField(format, "locale");
        SimpleDateFormat usual = new SimpleDateFormat("", locale);
        Instant century = format.get2DigitYearStart().toInstant();
        // Unless the program sets it, the century of two-digit years begins 80 years before the format was made.
        if (Math.abs(ChronoUnit.DAYS.between(century, usual.get2DigitYearStart().toInstant())) > DAYS_OF_A_RUN) {
            view.field("twoDigitYearStart", century);
        }
        NumberFormat numbers = withUsualDigits(format.getNumberFormat());
        if (!numbers.equals(withUsualDigits(usual.getNumberFormat()))) {
            view.field("numberFormat", numbers);
        }
        return TimeViews.withCalendar(withSymbols(view, symbols), format.getCalendar(), locale);
    }

    /** A date format sets the number of digits anew for each field that it prints. */
    private static NumberFormat withUsualDigits(NumberFormat format) {
        NumberFormat copy = (NumberFormat) format.clone();
        copy.setMaximumIntegerDigits(ANY_NUMBER_OF_DIGITS);
        copy.setMinimumIntegerDigits(1);
        return copy;
    }

    /** The rules of a collator fill pages, so only their hash code is shown. */
    private static View collator(RuleBasedCollator collator) throws ReflectiveOperationException {
        // The getters of these two fields are synchronized.
        return new View("Collator")
                .field("rulesHash", collator.getRules().hashCode())
                .field("strength", Reflection.get(collator, "strength"))
                .field("decomposition", Reflection.get(collator, "decmp"));
    }

    /** Does not use {@code toPattern}, which quotes the patterns of the parts in one way up to Java 22 and in another since. */
    private static View messageFormat(MessageFormat format) throws ReflectiveOperationException {
        String text = (String) Reflection.requireField(format, "pattern");
        int[] offsets = (int[]) Reflection.requireField(format, "offsets");
        int[] arguments = (int[]) Reflection.requireField(format, "argumentNumbers");
        Object[] formats = format.getFormats();
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i <= formats.length; i++) {
            String literal =
                    text.substring(i == 0 ? 0 : offsets[i - 1], i < formats.length ? offsets[i] : text.length());
            pattern.append(literal.replace("'", "''").replace("{", "'{'"));
            pattern.append(i < formats.length ? "{" + arguments[i] + "}" : "");
        }
        View view = withLocale(View.literal("MessageFormat", pattern.toString()), format.getLocale());
        return Arrays.stream(formats).allMatch(Objects::isNull) ? view : view.field("formats", formats);
    }

    /** Does not use {@code toPattern}, whose result differs between JDKs and leaves settings out. */
    private static View decimalFormat(DecimalFormat format) throws ReflectiveOperationException {
        String prefix = affix(format, "posPrefixPattern", format.getPositivePrefix());
        String suffix = affix(format, "posSuffixPattern", format.getPositiveSuffix());
        String digits = digits(format);
        String negative = affix(format, "negPrefixPattern", format.getNegativePrefix())
                + digits
                + affix(format, "negSuffixPattern", format.getNegativeSuffix());
        String positive = prefix + digits + suffix;
        String pattern = negative.equals("-" + positive) ? positive : positive + ";" + negative;
        View view = new View("DecimalFormat(" + Quoting.string(pattern) + ", " + format.getRoundingMode() + ")")
                .unless(
                        ANY_NUMBER_OF_DIGITS,
                        "maximumIntegerDigits",
                        Math.min(format.getMaximumIntegerDigits(), ANY_NUMBER_OF_DIGITS))
                .unless(1, "multiplier", format.getMultiplier())
                .unless(false, "parseBigDecimal", format.isParseBigDecimal())
                .unless(false, "parseIntegerOnly", format.isParseIntegerOnly());
        if (format.isGroupingUsed() != (format.getGroupingSize() > 0)) {
            // The pattern has no comma then, and so does not tell these two.
            view.field("groupingUsed", format.isGroupingUsed()).field("groupingSize", format.getGroupingSize());
        }
        return withSymbols(view, format.getDecimalFormatSymbols());
    }

    /** In the private pattern of a prefix or suffix, a quote precedes each character that stands for a symbol. */
    private static String affix(DecimalFormat format, String patternField, String expanded)
            throws ReflectiveOperationException {
        String pattern = (String) Reflection.get(format, patternField);
        String escaped = pattern != null ? pattern : expanded.replace("'", "''");
        StringBuilder affix = new StringBuilder();
        for (int at = 0; at < escaped.length(); at++) {
            char c = escaped.charAt(at);
            if (c == '\'') {
                affix.append(escaped.charAt(++at) == '\'' ? "''" : escaped.substring(at, at + 1));
            } else {
                affix.append("0#.,;E%-\u2030\u00a4".indexOf(c) >= 0 ? "'" + c + "'" : String.valueOf(c));
            }
        }
        return affix.toString();
    }

    private static String digits(DecimalFormat format) throws ReflectiveOperationException {
        int group = format.isGroupingUsed() ? format.getGroupingSize() : 0;
        int zeros = format.getMinimumIntegerDigits();
        StringBuilder digits = new StringBuilder();
        for (int place = Math.max(zeros, group + 1); place > 0; place--) {
            digits.append(place == group ? "," : "").append(place <= zeros ? '0' : '#');
        }
        int decimals = Math.min(format.getMaximumFractionDigits(), 340);
        boolean forced = format.isDecimalSeparatorAlwaysShown();
        digits.append(decimals > 0 || forced ? "." : "").append(forced && decimals > 0 ? "." : "");
        for (int place = 0; place < decimals; place++) {
            digits.append(place < format.getMinimumFractionDigits() ? '0' : '#');
        }
        if ((Boolean) Reflection.requireField(format, "useExponentialNotation")) {
            int exponent = (Byte) Reflection.requireField(format, "minExponentDigits");
            digits.append('E').append(String.join("", Collections.nCopies(exponent, "0")));
        }
        return digits.toString();
    }

    private static View withSymbols(View view, Object symbols) throws ReflectiveOperationException {
        Locale locale = (Locale) Reflection.requireField(symbols, "locale");
        boolean ofNumbers = symbols instanceof DecimalFormatSymbols;
        Object usual = ofNumbers ? DecimalFormatSymbols.getInstance(locale) : DateFormatSymbols.getInstance(locale);
        withLocale(view, locale);
        Currency currency = ofNumbers ? ((DecimalFormatSymbols) symbols).getCurrency() : null;
        if (currency != null && !currency.equals(((DecimalFormatSymbols) usual).getCurrency())) {
            // That changes the currency's symbol too, to one that depends on the JDK.
            ((DecimalFormatSymbols) usual).setCurrency(currency);
            view.field("currency", currency);
        }
        for (String getter : ofNumbers ? NUMBER_SYMBOLS : DATE_SYMBOLS) {
            // One of the getters came with Java 15.
            if (Reflection.hasMethod(symbols.getClass(), getter)
                    && !Objects.deepEquals(Reflection.call(symbols, getter), Reflection.call(usual, getter))) {
                GetterViews.getters(view, symbols, getter);
            }
        }
        return view;
    }

    static View withLocale(View view, @Nullable Locale locale) {
        return locale == null
                ? view
                : view.setting(
                        "locale", Literals.nameOf(locale), Literals.nameOf(Locale.getDefault(Locale.Category.FORMAT)));
    }
}
