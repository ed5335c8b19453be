//! Budgets. They count steps, never time, so that a table has the same outcome everywhere.

/// A search ran out of budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooHard;

/// The steps that are left. Searches that run once for each row share one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Work {
    left: u64,
}

impl Work {
    pub fn new(steps: u64) -> Self {
        Self { left: steps }
    }

    /// Asking for too many spends all that are left.
    pub fn spend(&mut self, steps: usize) -> Result<(), TooHard> {
        let left = self.left.checked_sub(steps as u64);
        self.left = left.unwrap_or(0);
        left.map(drop).ok_or(TooHard)
    }

    pub fn is_spent(self) -> bool {
        self.left == 0
    }
}
