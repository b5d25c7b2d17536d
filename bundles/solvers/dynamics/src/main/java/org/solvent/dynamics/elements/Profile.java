package org.solvent.dynamics.elements;

import static org.solvent.dynamics.elements.Element.DEGREE;

import java.util.Arrays;
import org.solvent.numerics.Vectors;

/** A function of the capital on a mesh, as the weight of each shape. */
record Profile(Mesh mesh, int degree, double[] weights) {
    /** The Legendre coefficients on an element, of its values or its slopes according to the table. */
    private double[] coefficients(int element, double[][] table) {
        double[] sum = new double[DEGREE + 1];
        for (int shape = 0; shape <= degree; shape++) {
            Vectors.addScaled(weight(element, shape), table[shape], sum);
        }
        return sum;
    }

    double weight(int element, int shape) {
        return weights[mesh.place(element, shape, degree)];
    }

    double at(double capital) {
        int index = mesh.indexOf(capital);
        return Vectors.dot(
                coefficients(index, Element.SHAPES), mesh.element(index).polynomials(capital));
    }

    double slope(double capital) {
        int index = mesh.indexOf(capital);
        Element element = mesh.element(index);
        return Vectors.dot(coefficients(index, Element.SLOPES), element.polynomials(capital)) * 2 / element.width();
    }

    /** The most by which two functions on one mesh can differ within an element. */
    double distance(Profile other, int element) {
        return distance(other, element, Element.SHAPES);
    }

    /** The same for their slopes. */
    double slopeDistance(Profile other, int element) {
        return distance(other, element, Element.SLOPES)
                * 2
                / mesh.element(element).width();
    }

    private double distance(Profile other, int element, double[][] table) {
        double[] difference = coefficients(element, table);
        Vectors.addScaled(-1, other.coefficients(element, table), difference);
        return Arrays.stream(difference).map(Math::abs).sum();
    }

    /** The weight of an element's two highest shapes, which is small where a polynomial suits the function. */
    double roughness(int element) {
        return Math.abs(weight(element, degree)) + Math.abs(weight(element, degree - 1));
    }

    Profile times(double factor) {
        return new Profile(mesh, degree, Vectors.scaled(weights, factor));
    }
}
