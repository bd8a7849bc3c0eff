package dev.conjugo.internal.plugins.bayatisharif;

/** The citation that the parts of this plugin share. */
final class Paper {
    static final String CITATION = "Al-Bayati, Sharif 2012: Computational Treatments of an Improved Conjugate Gradient"
            + " Method for Unconstrained Minimization, IJMA 3(5), 2035–2046";

    private Paper() {}
}
