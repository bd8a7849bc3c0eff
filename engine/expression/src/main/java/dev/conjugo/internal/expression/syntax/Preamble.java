package dev.conjugo.internal.expression.syntax;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What people write before a formula, such as {@code minimize}, {@code f(x, y) =} or {@code lambda x:}.
 *
 * @param end the offset at which the formula itself starts
 * @param parameters the names that it declares, in order
 */
record Preamble(int end, List<Syntax.Name> parameters) {
    private static final Pattern NAME = Pattern.compile(Lexer.WORD);
    private static final String NAMES = "(?<names>" + Lexer.WORD + "(?:\\s*+,\\s*+" + Lexer.WORD + ")*+)";
    private static final String IN_BRACKETS = "\\s*+\\(\\s*+" + NAMES + "\\s*+\\)\\s*+";
    private static final String ASSIGNMENT = "\\s*+(?:" + Lexer.WORD + "\\s*+(?:=|<-)\\s*+)?";

    private static final Pattern VERB = Pattern.compile("(?i)\\s*+(minimi[sz]e|return)\\b\\s*+:?");
    private static final Pattern DEFINITION =
            Pattern.compile("\\s*+(?<function>" + Lexer.WORD + ")" + IN_BRACKETS + ":?=(?!=)");
    /** Those of MATLAB, R, Python, and Java or Julia. */
    private static final List<Pattern> LAMBDAS = Stream.of(
                    "@" + IN_BRACKETS,
                    "function" + IN_BRACKETS,
                    "lambda\\s++" + NAMES + "\\s*+:",
                    IN_BRACKETS + "->",
                    NAMES + "\\s*+->")
            .map(form -> Pattern.compile(ASSIGNMENT + form))
            .toList();

    /** @param defined the keys of {@code where} */
    static Preamble of(String text, Set<String> defined) {
        Matcher verb = VERB.matcher(text);
        int start = verb.lookingAt() && !isUsersName(verb.group(1), text, defined) ? verb.end() : 0;
        Matcher definition = DEFINITION.matcher(text).region(start, text.length());
        if (definition.lookingAt() && !isOperation(definition.group("function"))) {
            return of(text, definition);
        }
        return LAMBDAS.stream()
                .map(lambda -> lambda.matcher(text).region(start, text.length()))
                .filter(Matcher::lookingAt)
                .findFirst()
                .map(lambda -> of(text, lambda))
                .orElseGet(() -> new Preamble(start, List.of()));
    }

    private static Preamble of(String text, Matcher form) {
        return new Preamble(
                form.end(),
                NAME.matcher(text)
                        .region(form.start("names"), form.end("names"))
                        .results()
                        .map(name -> new Syntax.Name(new Position(text, "", name.start()), Lexer.plain(name.group())))
                        .toList());
    }

    /** In a restart rule, norm(g) = 0 and not(k) = 1 are conditions. */
    private static boolean isOperation(String word) {
        return FunctionNames.contains(word) || word.equalsIgnoreCase("not");
    }

    /** A name that the formula's own {@code where} clause defines occurs twice. */
    private static boolean isUsersName(String word, String text, Set<String> defined) {
        Stream<String> words = NAME.matcher(text).results().map(name -> name.group());
        return Stream.concat(words, defined.stream())
                        .filter(word::equalsIgnoreCase)
                        .count()
                > 1;
    }
}
