package dev.conjugo.internal.expression.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Recognises notation from other languages in text that did not parse, and says what to write in its place. It never
 * sees a valid formula, so a pattern here cannot change what one means.
 */
final class ForeignSyntax {
    private static final Pattern QUOTED = Pattern.compile("`[^`]*+`");

    /** @param isValidInStage whether a method's formula may have it, as {@link PaperNotation} */
    private record Habit(Pattern pattern, String advice, boolean isValidInStage) {
        Habit(String pattern, String advice) {
            this(Pattern.compile(pattern), advice, false);
        }

        Habit exceptInStage() {
            return new Habit(pattern, advice, true);
        }
    }

    private record Found(int offset, String advice) {}

    /** Of two that start at the same place, the first here wins. */
    private static final List<Habit> HABITS = List.of(
            new Habit(
                    "^\\s*+=",
                    "leave out the '='. Unlike in a spreadsheet, log is the natural logarithm, and -x^2 is -(x^2)"),
            new Habit(
                    "(?i)^\\s*+(maximi[sz]e\\b|max\\s++[^\\s(])",
                    "a formula is always minimised. To maximise f, write -(f)"),
            new Habit(
                    "(?i)^\\s*+(arg\\s*+)?min(_(\\{|\\w\\s++[\\w(])|\\s++[^\\s(])",
                    "write only the function to minimise"),
            new Habit(
                    "(?i)\\b(subject\\s++to\\b|such\\s++that\\b|s\\.\\s?t\\.)",
                    "a formula has no constraints. For a bound such as x >= 1, give --lower x=1 or --upper, or in a study"
                            + " the problem's 'lower' and 'upper'. Add a penalty for any other, as in"
                            + " f + 1e6*max(0, 1 - x*y)^2 for x*y >= 1"),
            new Habit(
                    "~\\s*+(?=[^=\\s])(?<=[\\w)\\]]\\s{0,9}~\\s{0,9})",
                    "write what to minimise. For y ~ a + b*x, that is sum((y - (a + b*x))^2)"),
            // In double quotes, YAML reads the \f of \frac as a form feed.
            new Habit("\\frac\\b", "write (a)/(b) for \\frac{a}{b}. In YAML, a backslash needs single quotes"),
            new Habit("\\\\[dt]?frac\\b", "write (a)/(b) for \\frac{a}{b}").exceptInStage(),
            new Habit("\\\\sum|∑|\\bΣ\\s*+[_(]|\\bsum_\\{", "write a sum as sum(i=1..n, x[i]^2)"),
            new Habit("\\\\prod|∏|\\bΠ\\s*+[_(]|\\bprod_\\{", "write a product as prod(i=1..n, x[i])"),
            new Habit("\\\\sqrt\\[", "write a^(1/3) for a cube root"),
            new Habit("_\\{", "write an index in square brackets, as in x[i+1]").exceptInStage(),
            new Habit("(?<=‖|\\|\\|)(_|[₀-₉])", "‖u‖ is the Euclidean norm, and takes no subscript").exceptInStage(),
            new Habit("(?<=‖|\\|\\|)(_(?!\\{?2)|[₀₁₃-₉])", "‖u‖ is the Euclidean norm, and there is no other"),
            new Habit(
                    "\\b\\p{L}++\\+(?=\\s*+([,)*/]|$))",
                    "a + needs something after it. Write a name such as `prp+` in backquotes"),
            new Habit(
                    "^\\s*+[\"'“‘]",
                    "leave out the quotation marks. A name that is not a plain word goes in backquotes"),
            new Habit(
                    "(?<=[=(\\[,+*/<>-]\\s{0,9})[\"'“‘][^\"'”’]*+[\"'”’]",
                    "a formula has no text. Recode a column of text as numbers, as in if(group == 1, a, b)."
                            + " A heading goes in backquotes, as in `time (s)`"),
            new Habit(
                            "\\.?['’′ᵀ]|\\^\\{?(T|\\\\top)\\b\\}?\\s*+(?!where\\b)\\p{L}",
                            "an objective has no transposes or matrices. Write a sum such as sum(i=1..n, x[i]^2)")
                    .exceptInStage(),
            new Habit(
                    "%\\*%|@",
                    "there are no matrices. Write dot(u, v) in a direction, and a sum such as sum(i=1..n, x[i]^2) in an"
                            + " objective"),
            new Habit("\\bfor\\s++\\w++\\s*+(in\\b|=)", "write a loop as sum(i=1..n, x[i]^2). Indices count from 1"),
            new Habit(":(?<=\\w\\s{0,9}=[^=,:]{1,40}:)", "write a range with two dots, as in sum(i=1..n, x[i]^2)"),
            new Habit("\\.{3}|…", "write a range with two dots, as in sum(i=1..n, x[i]^2)"),
            new Habit("\\?|\\bif\\s++[^\\s(]|\\b(then|else)\\b", "write a choice as if(condition, a, b)"),
            new Habit(
                    ":(?<=[\\[(][^\\[\\]()]{0,40}:)",
                    "there are no slices. Write a sum over the indices, as in sum(i=1..n-1, (x[i+1] - x[i])^2)"),
            new Habit("\\]\\[|\\[\\[", "write x[i] for an entry, and data[i, j] for a cell of the data"),
            new Habit(
                    "(?<![\\p{L}\\d_\\s`\\]])\\s*+\\[|^\\s*+\\[",
                    "square brackets are for indices. Group with round ones"),
            new Habit("(?<![\\p{L}\\d_^√}\\\\])\\{", "braces are for exponents. Group with round brackets")
                    .exceptInStage(),
            new Habit("(?<=\\w)\\$", "write a column by its heading alone"),
            new Habit("%|(?<=[\\w)]\\s)mod\\s++[^\\s(]", "write a remainder as mod(a, b), which has the sign of b"),
            new Habit("//", "write floor(a/b) for a whole quotient"),
            new Habit("(?<=[\\w)])!(?!=)", "write a factorial k! as exp(lgamma(k + 1)), and its log as lgamma(k + 1)"),
            new Habit("\\|(?<=[<>=][^|]{1,80}\\s\\|)\\|?\\s|(?<!&)&(?!&)|[!~](?!=)", "write 'and', 'or' and 'not'"),
            new Habit(
                    "(?<!\\w)\\((double|float|int|long)\\)\\s*+[\\w(]",
                    "leave out the cast. All numbers are doubles, and / never rounds"),
            new Habit("\\bx\\.(length|size)\\b", "write n for the number of variables"));

    private ForeignSyntax() {}

    /** The first such notation from this offset on. */
    static Optional<FormulaException> find(Position start, boolean isStage) {
        String text = start.text();
        int from = start.offset();
        String masked = QUOTED.matcher(text)
                .replaceAll(name -> "q".repeat(name.group().length()))
                .substring(from);
        return HABITS.stream()
                .filter(habit -> !(isStage && habit.isValidInStage()))
                .flatMap(habit -> habit.pattern()
                        .matcher(masked)
                        .results()
                        .limit(1)
                        .map(match -> new Found(from + firstNonBlank(match), habit.advice())))
                .min(Comparator.comparingInt(Found::offset))
                .map(found -> new Position(text, start.key(), found.offset()).error(found.advice()));
    }

    private static int firstNonBlank(MatchResult match) {
        return match.end() - match.group().stripLeading().length();
    }
}
