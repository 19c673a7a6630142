//! A `<group>`: figures and clips under one transform.

use std::rc::Rc;

use viewloom_graphics::{Canvas, Matrix, Path, PointF};
use viewloom_resources::android::attr;
use viewloom_resources::{AttrId, Diagnostic};

use super::digest::Digest;
use super::figure::{Figure, read_path};
use crate::animation::{Sample, Target};
use crate::drawable::attrs::Attrs;
use crate::drawable::finish::StateColor;
use crate::drawable::loader::Loader;

/// The numbers of a group's transform: their attributes, names and defaults.
const TRANSFORM: [(AttrId, &str, f32); 7] = [
    (attr::scaleX, "scaleX", 1.0),
    (attr::scaleY, "scaleY", 1.0),
    (attr::rotation, "rotation", 0.0),
    (attr::pivotX, "pivotX", 0.0),
    (attr::pivotY, "pivotY", 0.0),
    (attr::translateX, "translateX", 0.0),
    (attr::translateY, "translateY", 0.0),
];

#[derive(Debug)]
enum Node {
    Group(Group),
    Figure(Figure),
    /// It cuts what follows in its group.
    Clip(Path),
}

#[derive(Debug)]
pub(super) struct Group {
    transform: [f32; 7],
    /// With the names that animations know them by.
    nodes: Vec<(Option<String>, Node)>,
}

impl Group {
    /// The root, which takes a viewport to the unit square.
    pub(super) fn read_root(
        loader: &mut Loader<'_>,
        digest: &mut Digest,
        vector: &Attrs,
        [across, down]: [f32; 2],
    ) -> Result<Self, Diagnostic> {
        Self::read(loader, digest, vector, [1.0 / across, 1.0 / down, 0.0, 0.0, 0.0, 0.0, 0.0])
    }

    /// Reads the children of `parent`.
    fn read(
        loader: &mut Loader<'_>,
        digest: &mut Digest,
        parent: &Attrs,
        transform: [f32; 7],
    ) -> Result<Self, Diagnostic> {
        let mut nodes = Vec::new();
        loader.each(parent, &["group", "path", "clip-path"], |loader, child| {
            let node = match digest.note(child.tag()) {
                "path" => Node::Figure(Figure::read(loader, digest, child)?),
                "clip-path" => Node::Clip(read_path(loader, digest, child)?),
                _ => {
                    let transform = TRANSFORM.map(|(attr, _, default)| digest.float(child, attr, default));
                    Node::Group(Self::read(loader, digest, child, transform)?)
                }
            };
            nodes.push((child.string(attr::name), node));
            Ok(())
        })?;
        digest.note(nodes.len());
        Ok(Self { transform, nodes })
    }

    pub(super) fn find(&mut self, name: &str) -> Option<&mut dyn Target> {
        self.nodes.iter_mut().find_map(|(own, node)| match (own.as_deref() == Some(name), node) {
            (true, Node::Group(group)) => Some(group as &mut dyn Target),
            (true, Node::Figure(figure)) => Some(figure),
            (true, Node::Clip(path)) => Some(path),
            (false, Node::Group(group)) => group.find(name),
            (false, _) => None,
        })
    }

    pub(super) fn for_each_color(&mut self, visit: &mut impl FnMut(&mut StateColor)) {
        for (_, node) in &mut self.nodes {
            match node {
                Node::Group(group) => group.for_each_color(visit),
                Node::Figure(figure) => figure.colors_mut().for_each(&mut *visit),
                Node::Clip(_) => {}
            }
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas<'_>, outer: Matrix) {
        let [scale_x, scale_y, rotation, pivot_x, pivot_y, dx, dy] = self.transform;
        let own = Matrix::scale(scale_x, scale_y)
            .then(Matrix::rotate(rotation))
            .about(PointF::new(pivot_x, pivot_y))
            .then(Matrix::translate(dx, dy));
        let (matrix, count) = (own.then(outer), canvas.save());
        for (_, node) in &self.nodes {
            match node {
                Node::Group(group) => group.draw(canvas, matrix),
                Node::Figure(figure) => figure.draw(canvas, matrix),
                Node::Clip(path) => canvas.clip_path(path.clone().transform(matrix)),
            }
        }
        canvas.restore_to_count(count);
    }

    fn number(&mut self, property: &str) -> Option<&mut f32> {
        Some(&mut self.transform[TRANSFORM.iter().position(|number| number.1 == property)?])
    }
}

impl Target for Group {
    fn get(&mut self, property: &str) -> Option<Sample> {
        self.number(property).map(|number| Sample::Number(*number))
    }

    fn set(&mut self, property: &Rc<str>, value: Sample) {
        if let (Some(number), Sample::Number(value)) = (self.number(property), value) {
            *number = value;
        }
    }
}

impl Target for Path {
    fn get(&mut self, property: &str) -> Option<Sample> {
        (property == "pathData").then(|| Sample::Path(Rc::new(self.clone())))
    }

    fn set(&mut self, _: &Rc<str>, value: Sample) {
        if let Sample::Path(path) = value {
            let rule = self.fill_rule();
            *self = Rc::unwrap_or_clone(path);
            self.set_fill_rule(rule);
        }
    }
}
