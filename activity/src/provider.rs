//! Typed data behind a `content:` URI.

use std::any::{Any, type_name};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use viewloom_context::{Intent, Uri};
use viewloom_view::{Cx, Ui};

use crate::hosted::Hosted;
use crate::runtime::{Event, Linked, Runtime, Subsystem};
use crate::stage::Stage;
use crate::subscription::Listener;
use crate::{Error, Result, Subscription};

/// Keeps rows of one type behind the URIs that start with `content://` and its authority.
///
/// It is [declared](crate::Components::add_provider) to the app and lives as long as that does. Its clients know only
/// the URIs and the type of a row. Calls are made at once, on the UI thread, and each change that succeeds is
/// reported to the URI's [observers](ContentCx::observe).
#[allow(unused_variables)]
pub trait ContentProvider: Sized + 'static {
    /// What it holds.
    type Row: 'static;

    /// The part of its URIs after `content://`, such as `com.example.notes`.
    const AUTHORITY: &str;

    /// The app is starting. An error ends it.
    fn on_create(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        Ok(())
    }

    /// The MIME type of what `uri` names, by which an intent with that data is matched.
    #[doc(alias = "getType")]
    fn mime_type(uri: &Uri) -> Option<String> {
        None
    }

    /// The rows that `uri` names.
    fn query(&mut self, cx: &mut Cx<Self>, uri: &Uri) -> Result<Vec<Self::Row>>;

    /// Adds a row under `uri`, and returns the row's own.
    fn insert(&mut self, cx: &mut Cx<Self>, uri: &Uri, row: Self::Row) -> Result<Uri> {
        Err(ContentError::ReadOnly(uri.clone()).into())
    }

    /// Replaces what `uri` names, and returns how many rows that changed.
    fn update(&mut self, cx: &mut Cx<Self>, uri: &Uri, row: Self::Row) -> Result<usize> {
        Err(ContentError::ReadOnly(uri.clone()).into())
    }

    /// Removes what `uri` names, and returns how many rows that was.
    fn delete(&mut self, cx: &mut Cx<Self>, uri: &Uri) -> Result<usize> {
        Err(ContentError::ReadOnly(uri.clone()).into())
    }
}

/// Why a request did not reach a provider's own code.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ContentError {
    /// No declared provider has the URI's authority.
    #[error("no provider serves {:?}; declare one with that authority", .0.as_str())]
    NoProvider(Uri),
    /// The provider holds another type.
    #[error("the rows of {:?} are of type {}; ask for that", .0.as_str(), .1)]
    WrongType(Uri, &'static str),
    /// The provider does not implement the change.
    #[error("the provider of {:?} does not allow that change", .0.as_str())]
    ReadOnly(Uri),
    /// The provider asked for its own data.
    #[error("the provider of {:?} is running; it should call its own methods directly", .0.as_str())]
    Busy(Uri),
}

/// How a component of type `A` reaches content providers. Errors are the provider's, or a [`ContentError`].
#[doc(alias = "ContentResolver")]
pub trait ContentCx<A>: Linked {
    /// The rows that `uri` names.
    fn query<Row: 'static>(&mut self, uri: &Uri) -> Result<Vec<Row>>;

    /// Adds a row under `uri`, and returns the row's own.
    fn insert_row<Row: 'static>(&mut self, uri: &Uri, row: Row) -> Result<Uri>;

    /// Replaces what `uri` names, and returns how many rows that changed.
    fn update_rows<Row: 'static>(&mut self, uri: &Uri, row: Row) -> Result<usize>;

    /// Removes what `uri` names, and returns how many rows that was.
    fn delete_rows(&mut self, uri: &Uri) -> Result<usize>;

    /// Calls `listener` after what `uri` names, or anything above or below it, has changed, until this component
    /// is destroyed. Changes that come together cause one call.
    #[doc(alias("registerContentObserver", "ContentObserver"))]
    fn observe(&mut self, uri: &Uri, listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static) -> Subscription;

    /// Tells the observers of a change that did not come through this trait.
    #[doc(alias = "notifyChange")]
    fn notify_change(&mut self, uri: &Uri) {
        let runtime = &self.link().runtime;
        for (id, observer) in runtime.subscriptions.list::<Observer>(None) {
            if overlap(&observer.uri, uri) && !observer.is_due.replace(true) {
                runtime.later(move |stage| {
                    observer.is_due.set(false);
                    if stage.runtime.subscriptions.contains(id) {
                        observer.listener.call(&mut stage.ui, &mut ());
                    }
                });
            }
        }
    }
}

impl<A: 'static> ContentCx<A> for Cx<'_, A> {
    fn query<Row: 'static>(&mut self, uri: &Uri) -> Result<Vec<Row>> {
        find(&self.link().runtime, uri)?.rows::<Row>(uri)?.query(self, uri)
    }

    fn insert_row<Row: 'static>(&mut self, uri: &Uri, row: Row) -> Result<Uri> {
        let inserted = find(&self.link().runtime, uri)?.rows(uri)?.insert(self, uri, row)?;
        self.notify_change(&inserted);
        Ok(inserted)
    }

    fn update_rows<Row: 'static>(&mut self, uri: &Uri, row: Row) -> Result<usize> {
        let count = find(&self.link().runtime, uri)?.rows(uri)?.update(self, uri, row)?;
        (count > 0).then(|| self.notify_change(uri));
        Ok(count)
    }

    fn delete_rows(&mut self, uri: &Uri) -> Result<usize> {
        let count = (find(&self.link().runtime, uri)?.delete)(self, uri)?;
        (count > 0).then(|| self.notify_change(uri));
        Ok(count)
    }

    fn observe(
        &mut self,
        uri: &Uri,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Subscription {
        let (link, listener) = (self.link(), Listener::new(self, move |this, cx, ()| listener(this, cx)));
        link.runtime
            .subscriptions
            .add(&link, Rc::new(Observer { uri: uri.clone(), listener, is_due: Cell::new(false) }))
    }
}

struct Observer {
    uri: Uri,
    listener: Listener<()>,
    is_due: Cell<bool>,
}

/// Whether one URI is the other or lies under it.
fn overlap(a: &Uri, b: &Uri) -> bool {
    a.authority() == b.authority()
        && a.path_segments().into_iter().zip(b.path_segments()).all(|(a, b)| a == b)
}

/// A provider as its clients see it.
trait Rows<Row> {
    fn query(&self, ui: &mut Ui, uri: &Uri) -> Result<Vec<Row>>;
    fn insert(&self, ui: &mut Ui, uri: &Uri, row: Row) -> Result<Uri>;
    fn update(&self, ui: &mut Ui, uri: &Uri, row: Row) -> Result<usize>;
}

struct Provider<P>(Hosted<P>);

impl<P: ContentProvider> Provider<P> {
    fn ask<R>(
        &self,
        ui: &mut Ui,
        uri: &Uri,
        ask: impl FnOnce(&mut P, &mut Cx<'_, P>) -> Result<R>,
    ) -> Result<R> {
        self.0.lend(ui, ask).ok_or_else(|| ContentError::Busy(uri.clone()))?
    }
}

impl<P: ContentProvider> Rows<P::Row> for Provider<P> {
    fn query(&self, ui: &mut Ui, uri: &Uri) -> Result<Vec<P::Row>> {
        self.ask(ui, uri, |provider, cx| provider.query(cx, uri))
    }

    fn insert(&self, ui: &mut Ui, uri: &Uri, row: P::Row) -> Result<Uri> {
        self.ask(ui, uri, |provider, cx| provider.insert(cx, uri, row))
    }

    fn update(&self, ui: &mut Ui, uri: &Uri, row: P::Row) -> Result<usize> {
        self.ask(ui, uri, |provider, cx| provider.update(cx, uri, row))
    }
}

impl<P: ContentProvider> Subsystem for Provider<P> {
    fn hear(self: Rc<Self>, stage: &mut Stage, event: Event) {
        if let Event::Reconfigured(_) = event {
            self.0.reconfigure(&mut stage.ui);
        }
    }

    fn claim_panic(self: Rc<Self>, stage: &mut Stage, message: &str) -> bool {
        self.0.abort_if_crashed(stage, message)
    }
}

type Delete = dyn Fn(&mut Ui, &Uri) -> Result<usize>;

struct Registration {
    authority: &'static str,
    row_type: &'static str,
    /// An `Rc<dyn Rows<Row>>`.
    rows: Box<dyn Any>,
    delete: Box<Delete>,
    mime_type: fn(&Uri) -> Option<String>,
}

impl Registration {
    fn rows<Row: 'static>(&self, uri: &Uri) -> Result<Rc<dyn Rows<Row>>, ContentError> {
        self.rows.downcast_ref().cloned().ok_or_else(|| ContentError::WrongType(uri.clone(), self.row_type))
    }
}

#[derive(Default)]
struct Providers(RefCell<Vec<Rc<Registration>>>);

impl Subsystem for Providers {}

fn find(runtime: &Runtime, uri: &Uri) -> Result<Rc<Registration>, ContentError> {
    let authority = uri.authority().filter(|_| uri.scheme() == Some("content"));
    let serves = |provider: &&Rc<Registration>| Some(provider.authority) == authority.as_deref();
    let found = runtime.find::<Providers>().and_then(|all| all.0.borrow().iter().find(serves).cloned());
    found.ok_or_else(|| ContentError::NoProvider(uri.clone()))
}

pub(crate) fn with_inferred_type(runtime: &Runtime, intent: Intent) -> Intent {
    let uri = intent.data().filter(|_| intent.mime_type().is_none());
    match uri.and_then(|uri| (find(runtime, uri).ok()?.mime_type)(uri)) {
        Some(mime_type) => intent.with_type(mime_type),
        None => intent,
    }
}

pub(crate) fn create<P: ContentProvider>(stage: &mut Stage, value: P) {
    let providers = stage.runtime.subsystem::<Providers>();
    if providers.0.borrow().iter().any(|other| other.authority == P::AUTHORITY) {
        return stage.abort(Error::msg(format_args!(
            "two providers have the authority {}; rename one",
            P::AUTHORITY
        )));
    }
    let hosted = Hosted::new(stage, value);
    let provider = stage.runtime.install(Provider(hosted.clone()));
    let rows: Rc<dyn Rows<P::Row>> = provider.clone();
    providers.0.borrow_mut().push(Rc::new(Registration {
        authority: P::AUTHORITY,
        row_type: type_name::<P::Row>(),
        rows: Box::new(rows),
        delete: Box::new(move |ui, uri| provider.ask(ui, uri, |provider, cx| provider.delete(cx, uri))),
        mime_type: P::mime_type,
    }));
    hosted.create_or_abort(stage, P::on_create);
}
