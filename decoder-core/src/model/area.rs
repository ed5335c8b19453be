//! Places on a printed page, in points from its top left corner.

/// A stretch of one axis.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extent {
    pub start: f32,
    pub end: f32,
}

impl Extent {
    /// The ends may come in either order.
    pub fn new(a: f32, b: f32) -> Self {
        Self {
            start: a.min(b),
            end: a.max(b),
        }
    }

    pub fn at(point: f32) -> Self {
        Self::new(point, point)
    }

    pub fn length(self) -> f32 {
        self.end - self.start
    }

    pub fn middle(self) -> f32 {
        self.start.midpoint(self.end)
    }

    pub fn contains(self, point: f32) -> bool {
        self.start <= point && point <= self.end
    }

    pub fn covers(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    /// The space between the two. It is negative by as much as they overlap.
    pub fn gap(self, other: Self) -> f32 {
        self.start.max(other.start) - self.end.min(other.end)
    }

    /// How far apart their starts are, or their ends if that is more.
    pub fn mismatch(self, other: Self) -> f32 {
        let (starts, ends) = (self.start - other.start, self.end - other.end);
        starts.abs().max(ends.abs())
    }

    #[must_use]
    pub fn to(self, other: Self) -> Self {
        Self {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }

    /// What they share. Its length is negative if that is nothing.
    #[must_use]
    pub fn within(self, other: Self) -> Self {
        Self {
            start: self.start.max(other.start),
            end: self.end.min(other.end),
        }
    }

    /// Longer at both ends, or shorter if `margin` is negative.
    #[must_use]
    pub fn padded(self, margin: f32) -> Self {
        Self {
            start: self.start - margin,
            end: self.end + margin,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Area {
    pub x: Extent,
    pub y: Extent,
}

impl Area {
    pub fn overlaps(self, other: Self) -> bool {
        self.x.overlaps(other.x) && self.y.overlaps(other.y)
    }

    pub fn covers(self, other: Self) -> bool {
        self.x.covers(other.x) && self.y.covers(other.y)
    }

    pub fn has_middle_of(self, other: Self) -> bool {
        self.x.contains(other.x.middle()) && self.y.contains(other.y.middle())
    }

    #[must_use]
    pub fn to(self, other: Self) -> Self {
        Self {
            x: self.x.to(other.x),
            y: self.y.to(other.y),
        }
    }

    #[must_use]
    pub fn within(self, other: Self) -> Self {
        Self {
            x: self.x.within(other.x),
            y: self.y.within(other.y),
        }
    }

    #[must_use]
    pub fn padded(self, margin: f32) -> Self {
        Self {
            x: self.x.padded(margin),
            y: self.y.padded(margin),
        }
    }
}
