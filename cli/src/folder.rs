//! A res/ folder, loaded at run time.

use std::path::Path;
use std::rc::Rc;

use viewloom::context::{Clock, Context};
use viewloom::graphics::Size;
use viewloom::resources::{ActivityInfo, Diagnostic, Element, Resources, StyleId};
use viewloom::view::{
    FrameLayout, Handle, InflateError, LayoutInflater, MeasureSpec, Ui, ViewClass, ViewError, ViewTree,
};
use viewloom::widget::framework;
use viewloom::window::SurfaceView;
use viewloom::{Error, Result};
use viewloom_resources::compiler::{Compiled, Compiler};

pub(crate) fn compile(res_dir: &Path) -> Result<Compiled> {
    std::fs::read_dir(res_dir)
        .map_err(|error| Error::msg(format_args!("cannot read the folder {res_dir:?}: {error}")))?;
    let inner = res_dir.join("res");
    if inner.is_dir() {
        return Err(Error::msg(format_args!("{res_dir:?} is not a res/ folder; did you mean {inner:?}?")));
    }
    Ok(Compiler::new(res_dir).compile())
}

pub(crate) fn inflater() -> LayoutInflater {
    framework::inflater(framework::ALL_CLASSES).with_classes(&[ViewClass::of::<SurfaceView>("SurfaceView")])
}

/// A context that knows every class of view, and whose inflater `configure` has set up.
pub(crate) fn context(
    resources: &Resources,
    theme: Option<StyleId>,
    configure: impl FnOnce(LayoutInflater) -> LayoutInflater,
) -> Context {
    // An app that themes only its activities is best seen in the theme of the one that it opens with.
    let manifest = resources.manifest();
    let launcher =
        || manifest.activities().filter(ActivityInfo::is_launcher).find_map(|activity| activity.theme());
    framework::context(
        resources,
        theme.or(manifest.theme()).or_else(launcher),
        Rc::new(configure(inflater())),
    )
}

/// A layout inside a frame, as in a window with no title bar.
pub(crate) struct Staged {
    pub(crate) ui: Ui,
    pub(crate) tree: ViewTree,
    /// The layout's root; for a `<merge>`, the frame.
    pub(crate) root: Handle,
}

impl Staged {
    pub(crate) fn new(context: Context, layout: &Element, size: Size) -> Result<Self, Vec<Diagnostic>> {
        let located =
            |error: &dyn std::error::Error| vec![Diagnostic::error(layout.location(), error.to_string())];
        let mut ui = Ui::new(Clock::manual());
        let owner = ui.add_owner((), context);
        let built = ui.update(owner, |(), cx| {
            let frame = cx.adopt(FrameLayout::default());
            cx.inflate_element(layout, frame).map(|root| (frame, root))
        });
        let (frame, root) = match built.expect("the owner was just added") {
            Ok(views) => views,
            Err(InflateError::Faults(faults)) => return Err(faults),
            Err(other) => return Err(located(&other)),
        };
        let laid_out = ViewTree::attach(&mut ui, frame).and_then(|tree| {
            tree.layout(&mut ui, MeasureSpec::Exactly(size.width), MeasureSpec::Exactly(size.height))?;
            Ok::<_, ViewError>(tree)
        });
        Ok(Self { tree: laid_out.map_err(|error| located(&error))?, ui, root })
    }
}
