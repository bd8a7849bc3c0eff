package dev.conjugo.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static String decode(String text, String charset) {
        return TextFiles.decode(
                ("title\nlabel: " + text + "\n").getBytes(Charset.forName(charset)), Place.argument("s.yaml"));
    }

    @ParameterizedTest
    @CsvSource({
        "新PRP, GBK",
        "PRP改, GBK",
        "新方法, GBK",
        "新PRP, Shift_JIS",
        "새PRP, EUC-KR",
        "改PRP, Big5",
        "Новый, windows-1251"
    })
    void anotherScriptsCodePageIsRefusedByItsLine(String label, String charset) {
        assertThatThrownBy(() -> decode(label, charset))
                .hasMessageStartingWith("s.yaml:2: ")
                .hasMessageContaining("encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Moré", "Größe", "Direção", "pequeñísimo", "“Émile”", "g²·y", "5 µm ± 1 °C", "PÄÄ"})
    void westernTextIsReadAsWindows1252(String label) {
        assertThat(decode(label, "windows-1252")).isEqualTo("title\nlabel: " + label + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "UTF-32LE"})
    void unicodeIsReadInEveryForm(String charset) {
        assertThat(decode("新PRP", charset)).isEqualTo("title\nlabel: 新PRP\n");
    }

    @Test
    void aWorkbookIsCalledThat() {
        assertThatThrownBy(() -> TextFiles.decode(new byte[] {'P', 'K', 3, 4, 20, 0}, Place.argument("x.xlsx")))
                .hasMessageContaining("x.xlsx: is a workbook");
    }
}
