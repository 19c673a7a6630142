//! A `<group>`: figures and clips under one transform.

use viewloom_graphics::{Canvas, Matrix, Path, PointF};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::digest::Digest;
use super::figure::{Figure, read_path};
use crate::drawable::attrs::Attrs;
use crate::drawable::finish::StateColor;
use crate::drawable::loader::Loader;

#[derive(Debug)]
enum Node {
    Group(Group),
    Figure(Figure),
    /// It cuts what follows in its group.
    Clip(Path),
}

#[derive(Debug)]
pub(super) struct Group {
    matrix: Matrix,
    nodes: Vec<Node>,
}

impl Group {
    /// Reads the children of `parent`.
    pub(super) fn read(
        loader: &mut Loader<'_>,
        digest: &mut Digest,
        parent: &Attrs,
        matrix: Matrix,
    ) -> Result<Self, Diagnostic> {
        // Names label the parts for people and for animations; they do not change the picture.
        parent.has(attr::name);
        let mut nodes = Vec::new();
        loader.each(parent, &["group", "path", "clip-path"], |loader, child| {
            child.has(attr::name);
            nodes.push(match digest.note(child.tag()) {
                "path" => Node::Figure(Figure::read(loader, digest, child)?),
                "clip-path" => Node::Clip(read_path(loader, digest, child)?),
                _ => {
                    let matrix = transform(digest, child);
                    Node::Group(Self::read(loader, digest, child, matrix)?)
                }
            });
            Ok(())
        })?;
        digest.note(nodes.len());
        Ok(Self { matrix, nodes })
    }

    pub(super) fn for_each_color(&mut self, visit: &mut impl FnMut(&mut StateColor)) {
        for node in &mut self.nodes {
            match node {
                Node::Group(group) => group.for_each_color(visit),
                Node::Figure(figure) => figure.colors_mut().for_each(&mut *visit),
                Node::Clip(_) => {}
            }
        }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas<'_>, outer: Matrix) {
        let (matrix, count) = (self.matrix.then(outer), canvas.save());
        for node in &self.nodes {
            match node {
                Node::Group(group) => group.draw(canvas, matrix),
                Node::Figure(figure) => figure.draw(canvas, matrix),
                Node::Clip(path) => canvas.clip_path(path.clone().transform(matrix)),
            }
        }
        canvas.restore_to_count(count);
    }
}

fn transform(digest: &mut Digest, group: &Attrs) -> Matrix {
    let mut number = |attr, default| digest.float(group, attr, default);
    Matrix::scale(number(attr::scaleX, 1.0), number(attr::scaleY, 1.0))
        .then(Matrix::rotate(number(attr::rotation, 0.0)))
        .about(PointF::new(number(attr::pivotX, 0.0), number(attr::pivotY, 0.0)))
        .then(Matrix::translate(number(attr::translateX, 0.0), number(attr::translateY, 0.0)))
}
