package dev.conjugo.internal.core.step;

import static dev.conjugo.api.Vec.D;
import static dev.conjugo.api.Vec.G;
import static dev.conjugo.api.Vec.GP;
import static dev.conjugo.api.Vec.S;
import static dev.conjugo.api.Vec.Y;

import dev.conjugo.api.Combination;
import dev.conjugo.api.Step;
import dev.conjugo.api.Vec;

/** A combination of a step's vectors, reduced to a·g + b·d + c·y. */
public final class Coefficients implements Combination {
    private final Step step;
    private double a;
    private double b;
    private double c;

    public Coefficients(Step step) {
        this.step = step;
    }

    public double a() {
        return a;
    }

    public double b() {
        return b;
    }

    public double c() {
        return c;
    }

    @Override
    public Combination add(double coefficient, Vec vector) {
        switch (vector) {
            case G -> a += coefficient;
            case D -> b += coefficient;
            case Y -> c += coefficient;
            case S -> b += coefficient * step.alpha();
            case GP -> {
                a += coefficient;
                c -= coefficient;
            }
        }
        return this;
    }

    public void setAll(double value) {
        a = b = c = value;
    }

    /** The combination's product with one of the step's vectors. */
    public double dot(Vec vector) {
        return a * step.dot(G, vector) + b * step.dot(D, vector) + c * step.dot(Y, vector);
    }
}
