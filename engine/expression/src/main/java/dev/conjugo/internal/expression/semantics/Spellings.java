package dev.conjugo.internal.expression.semantics;

import dev.conjugo.internal.expression.syntax.Formula;
import dev.conjugo.internal.expression.syntax.FormulaException;
import dev.conjugo.internal.expression.syntax.Syntax;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How the name of a column or an unknown is written in a formula. */
public final class Spellings {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");
    private static final Pattern QUOTED_OR_WORD = Pattern.compile("`([^`]++)`|" + WORD.pattern());

    private Spellings() {}

    /** Whether a heading occurs as a name in these texts, in any letter case, and is none of the other names. */
    public static Predicate<String> occursIn(Collection<String> texts, Collection<String> otherNames) {
        Set<String> names = texts.stream()
                .flatMap(text -> QUOTED_OR_WORD.matcher(text).results())
                .map(name -> name.group(1) == null ? name.group() : name.group(1))
                .filter(name -> !otherNames.contains(name))
                .map(name -> tidy(name).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return heading -> names.contains(tidy(heading).toLowerCase(Locale.ROOT));
    }

    /** What the spellings of one name share. The parser reads α as alpha, so a heading α must be read so too. */
    public static String canonical(String name) {
        String tidy = tidy(name);
        if (tidy.chars().allMatch(c -> c < 0x80) || !WORD.matcher(tidy).matches()) {
            return tidy;
        }
        try {
            return Formula.parse(tidy, Map.of()).body() instanceof Syntax.Name parsed ? parsed.name() : tidy;
        } catch (FormulaException noName) {
            return tidy;
        }
    }

    /** In backquotes if it needs them. */
    static String inFormula(String name) {
        return WORD.matcher(name).matches() ? name : "`" + name + "`";
    }

    private static String tidy(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\s\u00a0]+", " ")
                .strip();
    }
}
