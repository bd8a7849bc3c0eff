package dev.conjugo.internal.plugins.sif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.plugins.sif.card.Deck;
import dev.conjugo.internal.plugins.sif.data.SizeLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;

/** Small files for tests. A line with bars lists a card's fields, so that no test counts columns. */
final class SifText {
    private static final int[] COLUMNS = {1, 4, 14, 24, 39, 49};

    private SifText() {}

    static String medley() throws IOException {
        try (InputStream in = SifText.class.getResourceAsStream("/MEDLEY.SIF")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static String fixed(String lines) {
        return lines.lines()
                .map(line -> {
                    String[] fields = line.split("\\|", -1);
                    StringBuilder card = new StringBuilder();
                    for (int i = 0; i < fields.length && fields.length > 1; i++) {
                        card.append(" ".repeat(Math.max(0, COLUMNS[i] - card.length())))
                                .append(fields[i]);
                    }
                    return fields.length > 1 ? card.toString() : line;
                })
                .collect(joining("\n"));
    }

    static SifProblem read(String lines) {
        return SifProblem.of(Path.of("T.SIF"), Deck.parse(fixed(lines)), Map.of(), SizeLimits.MAX_CARDS);
    }

    /** f = the group function of one variable T, from these cards. They begin on line 20. */
    static String function(String cards) {
        return """
                NAME
                VARIABLES
                |X
                GROUPS
                N|G|X|1.0
                BOUNDS
                FR|B|X
                GROUP TYPE
                GV|F|T
                GROUP USES
                T|G|F
                ENDATA
                GROUPS
                TEMPORARIES
                R|A
                I|K
                L|L
                INDIVIDUALS
                T|F
                """ + cards + "\nENDATA";
    }
}
