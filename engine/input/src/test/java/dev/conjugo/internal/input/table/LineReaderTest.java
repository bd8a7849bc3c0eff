package dev.conjugo.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineReaderTest {
    @Test
    void linesAreTheJdksWhereverAChunkEnds() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(12), 0, 4).forEach(i -> text.append("a€\r\n".charAt(i)));
            LineReader reader = new LineReader(new StringReader(text.toString()), 1 + random.nextInt(5));
            List<String> lines = new ArrayList<>();
            for (String line = reader.next(); line != null; line = reader.next()) {
                lines.add(line);
            }
            assertThat(lines).isEqualTo(text.toString().lines().toList());
        }
    }
}
