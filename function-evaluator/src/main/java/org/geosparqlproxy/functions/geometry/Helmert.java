package org.geosparqlproxy.functions.geometry;

import java.util.Map;
import java.util.Set;
import org.apache.sis.referencing.operation.matrix.Matrix4;
import org.apache.sis.referencing.operation.matrix.MatrixSIS;
import org.apache.sis.referencing.operation.matrix.NoninvertibleMatrixException;

/** A shift, turn and scaling of geocentric coordinates: how one datum lies in another. */
final class Helmert {
  static final Helmert NONE = new Helmert(new Matrix4());

  // EPSG's method codes.
  private static final int LONGITUDE_ROTATION = 9601;
  private static final Set<Integer> TRANSLATIONS = Set.of(1031, 1035, 9603, 9604, 9605);
  private static final Set<Integer> TURNING_THE_POINT = Set.of(1033, 1037, 1061, 1062, 1063, 9606);
  private static final Set<Integer> TURNING_THE_FRAME = Set.of(1032, 1034, 1038, 1039, 9607, 9636);

  private static final int LONGITUDE_OFFSET = 8602;
  private static final int[] TRANSLATION = {8605, 8606, 8607};
  private static final int[] ROTATION = {8608, 8609, 8610};
  private static final int SCALE = 8611;
  private static final int[] PIVOT = {8617, 8618, 8667};

  private final Matrix4 matrix;

  private Helmert(Matrix4 matrix) {
    this.matrix = matrix;
  }

  static boolean isMethod(int method) {
    return method == LONGITUDE_ROTATION
        || TRANSLATIONS.contains(method)
        || TURNING_THE_POINT.contains(method)
        || TURNING_THE_FRAME.contains(method);
  }

  /**
   * A published operation.
   *
   * @param meridianStep how many degrees the source's prime meridian is east of the target's. That
   *     much of a longitude rotation is done before the datum is shifted.
   */
  static Helmert of(int method, Map<Integer, Double> parameters, double meridianStep) {
    if (method == LONGITUDE_ROTATION) {
      return aboutTheAxis(parameters.getOrDefault(LONGITUDE_OFFSET, meridianStep) - meridianStep);
    }
    double sign = TURNING_THE_FRAME.contains(method) ? -1 : 1;
    double[] r = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      r[axis] = sign * Math.toRadians(parameters.getOrDefault(ROTATION[axis], 0.0));
    }
    double[][] turn = {{1, -r[2], r[1]}, {r[2], 1, -r[0]}, {-r[1], r[0], 1}};
    double scale = 1 + parameters.getOrDefault(SCALE, 0.0);
    Matrix4 matrix = new Matrix4();
    for (int row = 0; row < 3; row++) {
      double shift =
          parameters.getOrDefault(TRANSLATION[row], 0.0) + parameters.getOrDefault(PIVOT[row], 0.0);
      for (int column = 0; column < 3; column++) {
        matrix.setElement(row, column, scale * turn[row][column]);
        shift -= scale * turn[row][column] * parameters.getOrDefault(PIVOT[column], 0.0);
      }
      matrix.setElement(row, 3, shift);
    }
    return new Helmert(matrix);
  }

  private static Helmert aboutTheAxis(double degreesEast) {
    Matrix4 matrix = new Matrix4();
    matrix.m00 = Math.cos(Math.toRadians(degreesEast));
    matrix.m10 = Math.sin(Math.toRadians(degreesEast));
    matrix.m01 = -matrix.m10;
    matrix.m11 = matrix.m00;
    return new Helmert(matrix);
  }

  Helmert then(Helmert next) {
    return of(next.matrix.multiply(matrix));
  }

  Helmert inverse() {
    try {
      return of(matrix.inverse());
    } catch (NoninvertibleMatrixException e) {
      throw new IllegalStateException("A datum shift is close to the identity", e);
    }
  }

  private static Helmert of(MatrixSIS matrix) {
    return new Helmert(new Matrix4(matrix.getElements()));
  }

  boolean isNone() {
    return matrix.isIdentity();
  }

  void apply(double[] position) {
    Matrix4 m = matrix;
    double x = position[0];
    double y = position[1];
    double z = position[2];
    position[0] = m.m00 * x + m.m01 * y + m.m02 * z + m.m03;
    position[1] = m.m10 * x + m.m11 * y + m.m12 * z + m.m13;
    position[2] = m.m20 * x + m.m21 * y + m.m22 * z + m.m23;
  }
}
