//! How to make an activity of any type.

use std::any::{TypeId, type_name};
use std::fmt;
use std::rc::Rc;

use viewloom_context::Context;
use viewloom_view::Ui;

use crate::instance::{Instance, Typed};
use crate::runtime::{Runtime, short_name};
use crate::{Activity, Declaration, Start};

/// How to make an activity, as often as it has to be created.
#[derive(Clone)]
pub struct Blueprint {
    pub(crate) kind: TypeId,
    /// The name of its type, by which the manifest's `<activity>` is found.
    pub(crate) name: &'static str,
    pub(crate) declare: fn(&mut Declaration),
    pub(crate) make: Rc<Make>,
    /// Hands the arguments to a value that exists already.
    pub(crate) renew: Option<Rc<Renew>>,
}

type Make = dyn Fn(&mut Ui, Context) -> Rc<dyn Instance>;
type Renew = dyn Fn(&mut Ui, &dyn Instance);

impl Blueprint {
    /// An activity whose value comes from `make`.
    pub fn of<A: Activity>(make: impl Fn() -> A + 'static) -> Self {
        Self {
            kind: TypeId::of::<A>(),
            name: short_name(type_name::<A>()),
            declare: A::declare,
            make: Rc::new(move |ui, context| Rc::new(Typed(ui.add_owner(make(), context)))),
            renew: None,
        }
    }

    pub(crate) fn with_args<A: Start>(args: A::Args) -> Self {
        let kept = args.clone();
        let renew = move |ui: &mut Ui, instance: &dyn Instance| {
            if let Some(owner) = instance.owner::<A>() {
                ui.update(owner, |activity, cx| activity.on_new_args(cx, kept.clone()));
            }
        };
        Self { renew: Some(Rc::new(renew)), ..Self::of(move || A::new(args.clone())) }
    }

    /// In the present configuration, and without the manifest's filters.
    pub(crate) fn declaration(&self, runtime: &Runtime) -> Declaration {
        let mut declaration = Declaration::from_manifest(&runtime.resources(), runtime.package, self.name);
        (self.declare)(&mut declaration);
        declaration
    }
}

impl fmt::Debug for Blueprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Blueprint").field(&self.name).finish()
    }
}
