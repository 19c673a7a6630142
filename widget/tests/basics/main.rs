//! Text, images and the framework's resources, through layout files.

mod framework;
mod image;
mod keyboard;
mod rich_text;
mod text;

use viewloom_context::Clock;
use viewloom_graphics::{Bitmap, Canvas, PixelFormat, Size};
use viewloom_resources::compiler::Compiler;
use viewloom_resources::{Configuration, LayoutId};
use viewloom_view::{FrameLayout, Handle, Ui, View, ViewTree};

/// One view of a layout, in a 200 by 200 frame.
struct Shown<T> {
    ui: Ui,
    clock: Clock,
    tree: ViewTree,
    view: Handle<T>,
    screen: Bitmap,
}

const WRAP: &str = r#"a:layout_width="wrap_content" a:layout_height="wrap_content""#;

/// Shows `<tag attributes />`, in which `WRAP` stands for both sizes. `@drawable/wide` is red, 40 by 20.
fn show<T: View>(tag: &str, attributes: &str) -> Shown<T> {
    let namespace = r#"xmlns:a="http://schemas.android.com/apk/res/android""#;
    let wide = format!(
        r##"<shape {namespace}><solid a:color="#f00" /><size a:width="40px" a:height="20px" /></shape>"##
    );
    let table = Compiler::in_memory()
        .file("layout/main.xml", format!("<{tag} {namespace} {} />", attributes.replace("WRAP", WRAP)))
        .file("drawable/wide.xml", wide)
        .file("values/text.xml", rich_text::VALUES)
        .file("font/varied.ttf", &include_bytes!("../../../graphics/tests/fonts/Variable.ttf")[..])
        .compile()
        .table();
    let resources = viewloom_widget::framework::resources(Some(table), Configuration::default()).unwrap();
    let inflater = viewloom_widget::framework::inflater(viewloom_widget::framework::ALL_CLASSES).strict(true);
    let clock = Clock::manual();
    let mut ui = Ui::new(clock.clone());
    let owner = ui.add_owner((), viewloom_widget::framework::context(&resources, None, inflater.into()));
    let built = ui.update(owner, |(), cx| {
        let frame = cx.create::<FrameLayout>();
        (frame, cx.inflate(resources.find::<LayoutId>("main").unwrap(), frame).unwrap().root())
    });
    let (frame, view) = built.unwrap();
    let (tree, view) = (ViewTree::attach(&mut ui, frame).unwrap(), ui.cast(view).unwrap());
    let mut shown = Shown {
        ui,
        clock,
        tree,
        view,
        screen: Bitmap::new(Size::new(200, 200), PixelFormat::Argb8888).unwrap(),
    };
    shown.frame();
    shown
}

impl<T> Shown<T> {
    /// Returns whether anything was drawn.
    fn frame(&mut self) -> bool {
        !self.tree.render(&mut self.ui, &mut Canvas::new(&mut self.screen)).unwrap().is_empty()
    }

    fn size(&self) -> (i32, i32) {
        let size = self.ui.view(self.view).size();
        (size.width, size.height)
    }

    /// Left, top, right and bottom of what has been painted.
    fn ink(&self) -> [i32; 4] {
        let painted = (0..200 * 200)
            .map(|at| (at % 200, at / 200))
            .filter(|(x, y)| self.screen.pixel(*x, *y).unwrap().alpha() > 0);
        painted
            .fold([200, 200, 0, 0], |[l, t, r, b], (x, y)| [l.min(x), t.min(y), r.max(x + 1), b.max(y + 1)])
    }
}
