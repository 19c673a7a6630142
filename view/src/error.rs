//! What can go wrong in a view tree.

use crate::MAX_DEPTH;

/// A refused operation on a view. Views are named by class and id, as in `Button "add"`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ViewError {
    /// The handle's view is gone.
    #[error("{view} has been removed, so its handle is stale; `detach_view` keeps a view for later use")]
    Stale {
        /// The view that was removed.
        view: String,
    },
    /// The view is in the middle of one of its own methods.
    #[error("{view} is running one of its own methods; change it through `self`, or post the change")]
    Busy {
        /// The running view.
        view: String,
    },
    /// The view is not of the class asked for.
    #[error("{view} is not a {expected}")]
    WrongClass {
        /// The view.
        view: String,
        /// The class asked for.
        expected: &'static str,
    },
    /// The view is in a tree already.
    #[error("{view} already has a parent or a window; call `detach_view` first")]
    AlreadyAdded {
        /// The view being added.
        view: String,
    },
    /// The parent takes no more children.
    #[error("{parent} {}; put the views in a layout such as LinearLayout", match limit {
        0 => "takes no children".to_owned(),
        1 => "takes only one child".to_owned(),
        _ => format!("takes at most {limit} children"),
    })]
    TooManyChildren {
        /// The parent.
        parent: String,
        /// Its [`child_limit`](crate::View::child_limit).
        limit: usize,
    },
    /// The view would become its own ancestor.
    #[error("{view} cannot be added to itself or to one of its descendants")]
    OwnAncestor {
        /// The view being added.
        view: String,
    },
    /// The tree would be deeper than [`MAX_DEPTH`].
    #[error("adding {view} would nest views more than {MAX_DEPTH} deep; flatten the layout")]
    TooDeep {
        /// The view being added.
        view: String,
    },
    /// The rules that place some views depend on each other.
    #[error("the layout rules of {} form a cycle; remove one of them", views.join(", "))]
    CircularRules {
        /// The views in the cycle.
        views: Vec<String>,
    },
    /// A layout's parameters contradict each other or exceed a limit.
    #[error("{view} cannot be laid out: {cause}")]
    InvalidLayout {
        /// The layout.
        view: String,
        /// What is wrong.
        cause: String,
    },
}
