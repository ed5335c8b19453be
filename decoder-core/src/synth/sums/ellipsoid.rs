//! The ellipsoid method: closes in on a point, told each time on which side of the centre it is.
//!
//! It only adds, multiplies, divides and takes roots, which round alike on every machine.

use crate::logic::each::each;

pub struct Ellipsoid {
    pub centre: Vec<f64>,
    /// A symmetric matrix, whose eigenvalues are the squares of the half axes.
    shape: Vec<Vec<f64>>,
}

impl Ellipsoid {
    /// Of radius 1 about the origin, in two or more dimensions.
    pub fn ball(dimensions: usize) -> Self {
        let row = |row: usize| {
            (0..dimensions)
                .map(|column| f64::from(row == column))
                .collect()
        };
        Self {
            centre: vec![0.0; dimensions],
            shape: (0..dimensions).map(row).collect(),
        }
    }

    /// Becomes the least ellipsoid around its half towards `direction`. Returns how far above the
    /// centre's a point's product with `direction` could be before that.
    pub fn keep_half(&mut self, direction: &[f64]) -> f64 {
        let mut step: Vec<f64> = self.shape.iter().map(|row| dot(row, direction)).collect();
        let reach = dot(&step, direction).sqrt();
        step.iter_mut().for_each(|own| *own /= reach);
        let size = step.len() as f64;
        let (growth, flattening) = (size * size / (size * size - 1.0), 2.0 / (size + 1.0));
        for (index, row) in self.shape.iter_mut().enumerate() {
            self.centre[index] += step[index] / (size + 1.0);
            for (entry, other) in row.iter_mut().zip(&step) {
                *entry = growth * (*entry - flattening * (step[index] * other));
            }
        }
        reach
    }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let mut sum = 0.0;
    each!(i < a.len(), sum += a[i] * b[i]);
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_centre_closes_in_on_a_hidden_point() {
        let (hidden, mut ellipsoid) = ([0.3, -0.6, 0.1], Ellipsoid::ball(3));
        let towards = |centre: &[f64]| [0, 1, 2].map(|axis| hidden[axis] - centre[axis]);
        for _ in 0..150 {
            ellipsoid.keep_half(&towards(&ellipsoid.centre));
        }
        let miss = towards(&ellipsoid.centre);
        assert!(dot(&miss, &miss) < 1e-6, "{miss:?}");
    }
}
