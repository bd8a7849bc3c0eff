package dev.conjugo.internal.plugins.sif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cards that the format does not provide for, but that real files have. */
class IrregularCardsTest {
    /** The groups are G1 = 2·X1 and G2 = X2. The element E1 is X2³, and the group type SQ squares. */
    private static SifProblem read(String beforeSections, String groups, String groupUses) {
        return SifText.read("""
                NAME
                %s
                VARIABLES
                |X1
                |X2
                GROUPS
                N|G1|X1|2.0
                N|G2|X2|1.0
                %s
                BOUNDS
                FR|B|'DEFAULT'
                ELEMENT TYPE
                EV|CUBE|V
                ELEMENT USES
                T|'DEFAULT'|CUBE
                V|E1|V||X2
                GROUP TYPE
                GV|SQ|T
                GROUP USES
                %s
                ENDATA
                ELEMENTS
                INDIVIDUALS
                T|CUBE
                F|||V**3
                ENDATA
                GROUPS
                INDIVIDUALS
                T|SQ
                F|||T*T
                ENDATA""".formatted(beforeSections, groups, groupUses));
    }

    private static double valueAtThreeAndTwo(SifProblem problem) {
        return problem.objective(2).value(new double[] {3, 2});
    }

    @Test
    void anArrayNameEndsAtItsBracket() {
        SifProblem problem = read("", "XN|G(1)A|X(2)|4.0\nXN|G(2)|X(1)B|1.0", "T|'DEFAULT'|SQ");
        assertThat(valueAtThreeAndTwo(problem)).isEqualTo(14 * 14 + 5 * 5);
        assertThat(problem.warnings())
                .containsExactly(
                        "9: 'A' follows the ')' of the array name 'G(1)A', and is ignored. Likewise on 1 more line");
    }

    @Test
    void aNumberThatStartsAColumnEarlyLosesItsFirstDigit() {
        SifProblem problem = read("", "", "XE|G(1)|E(1)     0|.25");
        assertThat(valueAtThreeAndTwo(problem)).isEqualTo(6 + 0.25 * 8 + 2);
        assertThat(problem.warnings()).singleElement().asString().startsWith("20: '0' follows the ')'");
    }

    @Test
    void anArrayParameterEndsAtItsBracketButAScalarKeepsItsName() {
        SifProblem array = read("AE|P(1)A||5.0", "ZN|G2|X1||P(1)", "");
        assertThat(valueAtThreeAndTwo(array)).isEqualTo(6 + 2 + 15);
        assertThat(array.warnings()).hasSize(1);
        SifProblem scalar = read("RE|LN(A)/2||5.0", "ZN|G2|X1||LN(A)/2", "");
        assertThat(valueAtThreeAndTwo(scalar)).isEqualTo(6 + 2 + 15);
        assertThat(scalar.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"|X3", "N|G3|X1|1.0", "  a remark without its star"})
    void aCardBeforeTheFirstSectionIsIgnored(String card) {
        SifProblem problem = read(card, "", "");
        assertThat(problem.start(2)).hasSize(2);
        assertThat(valueAtThreeAndTwo(problem)).isEqualTo(8);
        assertThat(problem.warnings()).singleElement().asString().matches("2: .* no section has begun.* ignored");
    }

    @Test
    void aDefaultTypeNeedsNoCode() {
        SifProblem problem = read("", "", "|'DEFAULT'|SQ");
        assertThat(valueAtThreeAndTwo(problem)).isEqualTo(36 + 4);
        assertThat(problem.warnings()).singleElement().asString().matches("20: .* 'SQ' the default type");
    }

    @Test
    void anyOtherGroupUseWithoutACodeIsIgnored() {
        SifProblem problem = read("", "", "|G1|SQ");
        assertThat(valueAtThreeAndTwo(problem)).isEqualTo(8);
        assertThat(problem.warnings()).singleElement().asString().matches("20: .* no code .* ignored");
    }

    @Test
    void aGroupMayBeCalledInteger() {
        assertThat(valueAtThreeAndTwo(read("", "N|INTEGER\nVARIABLES\n|X1|INTEGER|10.0", "")))
                .isEqualTo(38);
    }
}
