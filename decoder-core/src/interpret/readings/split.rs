//! Lists a table's readings, rules them out, and takes one only if it alone is left or borne out.

use super::header::Header;
use super::reading::{Fit, Reading, Rule};
use super::trial::Trial;
use super::{doubts, evidence, exclusions, naming};
use crate::logic::order::Order;
use std::cmp::Reverse;

use crate::interpret::columns::Column;
use crate::interpret::notation::Meaning;
use crate::model::grid::Shape;
use crate::options::Overlap;

pub enum Verdict<'a> {
    /// `because` is `None` if the table leaves no choice.
    Taken {
        reading: Reading<'a>,
        because: Option<&'static str>,
    },
    /// The rows conflict under every reading; the checks will say where under this, the likeliest.
    Conflicting(Reading<'a>),
    /// The rows conflict under `reading`, and would fill it if one cell were mended.
    Slip {
        reading: Reading<'a>,
        rows: [usize; 2],
        /// What else the table could be, the likeliest first.
        others: Vec<Reading<'a>>,
    },
    /// These are left, the likeliest first.
    Undecided(Vec<Reading<'a>>),
    /// Every reading is ruled out: the likeliest one for this reason.
    Impossible(&'static str),
}

impl<'a> Verdict<'a> {
    fn forced(reading: Reading<'a>) -> Self {
        Self::Taken {
            reading,
            because: None,
        }
    }

    fn assumed(reading: Reading<'a>, because: &'static str) -> Self {
        Self::Taken {
            reading,
            because: Some(because),
        }
    }
}

/// Goes by the header and the cells first, and tries the rows only if those leave a choice.
pub fn decide<'a>(header: &'a Header<'a>) -> Verdict<'a> {
    let all = Reading::all(header);
    // A lone column is the input; its cells will say what is wrong with that. But a pin headed
    // `Output`, after a text, is what that text gives.
    if let ([reading], [only]) = (&all[..], &header.open[..])
        && (only.index == 0
            || only.format().is_some()
            || only.side(header.context) != Some(Shape::Outputs))
    {
        return Verdict::forced(*reading);
    }
    if let Some(Verdict::Taken { reading, .. }) = by_rank(&all, evidence::STATED) {
        return Verdict::forced(reading);
    }
    let left: Vec<Reading> = all
        .iter()
        .copied()
        .filter(|reading| reading.first_of(exclusions::RULES).is_none())
        .collect();
    if let Some(verdict) = by_rank(&left, evidence::DRAWN) {
        return verdict;
    }
    match left[..] {
        [only] if only.is_forwards() => Verdict::forced(only),
        _ => by_rows(header, &all, left),
    }
}

/// The verdict on the readings `left` of `all`, once the rows have been tried under each.
fn by_rows<'a>(header: &Header, all: &[Reading], mut left: Vec<Reading<'a>>) -> Verdict<'a> {
    let mut forwards = left.iter().copied().filter(Reading::is_forwards);
    let only_forwards = forwards.next().filter(|_| forwards.next().is_none());
    if header.context.options.overlap != Some(Overlap::First) {
        left.chunk_by_mut(|a, b| a.start == b.start)
            .for_each(try_rows);
    }
    let (conflicting, fitting): (Vec<Reading>, Vec<Reading>) =
        left.iter().partition(|reading| reading.fit.conflicts);
    let verdict = if let Some(reading) = only_forwards
        && fitting.iter().all(Reading::is_forwards)
    {
        Verdict::forced(reading)
    } else if let Some(verdict) = evidence::INFERRED
        .iter()
        .find_map(|rank| by_rank(&fitting, rank))
    {
        verdict
    } else if let Some(reading) = only_forwards {
        Verdict::assumed(reading, "no other reading starts with its inputs")
    } else if !left.iter().any(Reading::is_forwards) {
        Verdict::Impossible(least_excluded(all))
    } else if !fitting.iter().any(Reading::is_forwards)
        && let Some(reading) = likeliest(&left)
    {
        Verdict::Conflicting(reading)
    } else {
        undecided(fitting)
    };
    with_slip(verdict, &conflicting)
}

/// Puts a slip under one of the `conflicting` readings before `verdict`, if that is no answer either.
/// Inputs that a slip leaves uncovered stay so under any wider reading.
fn with_slip<'a>(verdict: Verdict<'a>, conflicting: &[Reading<'a>]) -> Verdict<'a> {
    let others: Vec<Reading> = match &verdict {
        Verdict::Undecided(readings) => readings.clone(),
        Verdict::Taken {
            reading,
            because: Some(_),
        } if reading.is_forwards() && reading.context().options.unlisted.is_none() => {
            vec![*reading]
        }
        _ => return verdict,
    };
    let slip = |&reading: &Reading<'a>| {
        let rows = Trial::on(reading.header, reading.inputs())?.slip(&reading.outputs())?;
        Some((reading, rows))
    };
    // A clocked table holds on the inputs that it leaves out, so its gaps show nothing.
    let may_be_full = |reading: &&Reading| {
        let is_clock = |column: &&Column| column.has(reading.context(), Meaning::is_edge);
        reading.is_forwards() && !reading.header.open.iter().any(is_clock)
    };
    match conflicting.iter().filter(may_be_full).find_map(slip) {
        Some((reading, rows)) => Verdict::Slip {
            reading,
            rows,
            others,
        },
        None => verdict,
    }
}

fn undecided(mut readings: Vec<Reading>) -> Verdict {
    let rules = || doubts::STRONG.iter().chain(doubts::WEAK);
    readings.order_by_key(|reading| rules().filter(|rule| (rule.holds)(reading)).count());
    Verdict::Undecided(readings)
}

/// Each rule of `rank` that holds for just one of `readings` chooses it. `None` if no rule chooses.
pub fn by_rank<'a>(readings: &[Reading<'a>], rank: &[Rule]) -> Option<Verdict<'a>> {
    let choice = |rule: &Rule| {
        let mut holding = (0..readings.len()).filter(|&index| (rule.holds)(&readings[index]));
        let only = holding.next().filter(|_| holding.next().is_none())?;
        Some((only, rule.says))
    };
    // The fullest reason is given, so that not even the message depends on the order.
    let mut chosen: Vec<(usize, &str)> = rank.iter().filter_map(choice).collect();
    chosen.order_by_key(|&(index, says)| (index, Reverse(says.len()), says));
    chosen.dedup_by_key(|(index, _)| *index);
    match chosen[..] {
        [] => None,
        [(index, says)] => Some(Verdict::assumed(readings[index], says)),
        _ => Some(undecided(
            chosen.iter().map(|&(index, _)| readings[index]).collect(),
        )),
    }
}

/// Why the forward reading that breaks the fewest rules is ruled out.
fn least_excluded(all: &[Reading]) -> &'static str {
    let broken = |reading: &&Reading| {
        exclusions::RULES
            .iter()
            .filter(|rule| (rule.holds)(reading))
            .count()
    };
    let likeliest = all
        .iter()
        .filter(|reading| reading.is_forwards())
        .min_by_key(broken);
    likeliest
        .and_then(|reading| reading.first_of(exclusions::RULES))
        .map_or("it has no column of levels", |rule| rule.says)
}

/// The one that the layout or an output's name points to, or else the one with the most inputs.
fn likeliest<'a>(possible: &[Reading<'a>]) -> Option<Reading<'a>> {
    let forwards = || possible.iter().copied().filter(Reading::is_forwards);
    let header = possible.first()?.header;
    let marked = header.likely_split().or_else(|| {
        header
            .open
            .iter()
            .position(|column| naming::is_output(column))
    });
    forwards()
        .find(|reading| Some(reading.split) == marked)
        .or_else(|| forwards().next_back())
}

/// Fills in the fit of `readings`, which have one start and ever more inputs. With more inputs than
/// the fewest that will do, the pins cannot conflict.
pub fn try_rows(readings: &mut [Reading]) {
    let mut trial = Some(Trial::new(readings[0].header));
    let mut taken: usize = 0;
    for reading in readings {
        for column in &reading.inputs()[taken..] {
            trial = trial.and_then(|trial| trial.widened(column));
        }
        taken = reading.inputs().len();
        match &trial {
            Some(trial) if !trial.conflicts(&reading.outputs()) => {
                reading.fit = Fit {
                    conflicts: false,
                    is_smallest: true,
                    is_complete: trial.is_complete(),
                };
                return;
            }
            _ => reading.fit.conflicts = true,
        }
    }
}
