package org.geosparqlproxy.functions.prepared;

import java.util.SplittableRandom;
import org.geosparqlproxy.functions.geometry.Cancellation;

/**
 * Orders boxes so that each node of a {@link PackedTree} holds a compact cluster.
 *
 * <p>It splits at medians, as a k-d tree does. Unlike a space-filling curve, that is not spoilt by
 * a few coordinates far from the rest.
 */
final class TreeOrder {
  private final int[] items;
  private final float[] xs;
  private final float[] ys;
  private final SplittableRandom pivots = new SplittableRandom(0);

  private TreeOrder(double[] boxes, int size) {
    items = new int[size];
    xs = new float[size];
    ys = new float[size];
    for (int i = 0; i < size; i++) {
      items[i] = i;
      xs[i] = (float) (boxes[4 * i] / 2 + boxes[4 * i + 2] / 2);
      ys[i] = (float) (boxes[4 * i + 1] / 2 + boxes[4 * i + 3] / 2);
    }
  }

  /** The boxes' positions, in tree order. */
  static int[] of(double[] boxes, int size) {
    TreeOrder order = new TreeOrder(boxes, size);
    order.split(0, size);
    return order.items;
  }

  private void split(int from, int to) {
    if (to - from <= PackedTree.FANOUT) {
      return;
    }
    Cancellation.check();
    // Splitting at a power of two keeps every node of the tree on one side.
    int middle = from + Integer.highestOneBit(to - from - 1);
    select(spread(xs, from, to) >= spread(ys, from, to) ? xs : ys, from, to - 1, middle);
    split(from, middle);
    split(middle, to);
  }

  private static float spread(float[] keys, int from, int to) {
    float min = keys[from];
    float max = min;
    for (int i = from, step = 1 + (to - from) / 64; i < to; i += step) {
      min = Math.min(min, keys[i]);
      max = Math.max(max, keys[i]);
    }
    return max - min;
  }

  /** Quickselect: afterwards no key before {@code nth} is greater than one from it on. */
  private void select(float[] keys, int low, int high, int nth) {
    while (low < high) {
      float pivot = keys[pivots.nextInt(low, high + 1)];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      if (nth <= right) {
        high = right;
      } else if (nth >= left) {
        low = left;
      } else {
        return;
      }
    }
  }

  private void swap(int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
    float x = xs[i];
    xs[i] = xs[j];
    xs[j] = x;
    float y = ys[i];
    ys[i] = ys[j];
    ys[j] = y;
  }
}
