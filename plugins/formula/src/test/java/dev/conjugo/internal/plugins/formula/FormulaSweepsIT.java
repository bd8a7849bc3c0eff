package dev.conjugo.internal.plugins.formula;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The property tests at full length, which is too slow for {@code mvn test}. */
class FormulaSweepsIT {
    @Property(seed = "1", tries = 1500)
    void randomFormulas(@ForAll long seed) {
        new ObjectiveTest().randomFormulasMatchAPlainInterpreterAndDifferences(seed);
    }

    @Property(seed = "1", tries = 600)
    void besideData(@ForAll long seed) {
        new DataFormulaTest().aRandomFormulaIsTheSameBesideData(seed);
    }

    @Property(seed = "1", tries = 600)
    void flatParts(@ForAll long seed) {
        new CarefulGradientTest().aFlatPartLeavesARandomFormulaItsGradient(seed);
    }

    @Property(seed = "1", tries = 200)
    void fuzzedText(@ForAll long seed) {
        new FormulaErrorsTest().fuzzedTextWorksOrGetsAnErrorWithAColumn(seed);
    }
}
