//! Whether an intent filter matches an intent.

use serde::Deserialize;
use serde_json::{Value, json};
use viewloom_context::{Intent, IntentFilter, Pattern};

use crate::Result;

#[derive(Deserialize)]
struct Input {
    filter: Filter,
    intent: Request,
}

#[derive(Deserialize)]
struct Filter {
    actions: Vec<String>,
    categories: Vec<String>,
    types: Vec<String>,
    schemes: Vec<String>,
    authorities: Vec<Authority>,
    paths: Vec<Path>,
}

#[derive(Deserialize)]
struct Authority {
    host: String,
    port: Option<u16>,
}

#[derive(Deserialize)]
#[serde(tag = "kind", content = "value", rename_all = "lowercase")]
enum Path {
    Literal(String),
    Prefix(String),
    Pattern(String),
}

#[derive(Deserialize)]
struct Request {
    action: Option<String>,
    categories: Vec<String>,
    #[serde(rename = "type")]
    mime_type: Option<String>,
    data: Option<String>,
}

impl Filter {
    fn build(self) -> Result<IntentFilter> {
        let mut filter = self.actions.into_iter().fold(IntentFilter::default(), IntentFilter::with_action);
        filter = self.categories.into_iter().fold(filter, IntentFilter::with_category);
        filter = self.types.into_iter().try_fold(filter, IntentFilter::with_type)?;
        filter = self.schemes.into_iter().fold(filter, IntentFilter::with_scheme);
        for Authority { host, port } in self.authorities {
            filter = filter.with_authority(&host, port);
        }
        let patterns = self.paths.into_iter().map(|path| match path {
            Path::Literal(text) => Pattern::Literal(text),
            Path::Prefix(text) => Pattern::Prefix(text),
            Path::Pattern(text) => Pattern::Glob(text),
        });
        Ok(patterns.fold(filter, IntentFilter::with_path))
    }
}

impl Request {
    fn build(self) -> Intent {
        let mut intent = self.action.map(Intent::new).unwrap_or_default();
        intent = self.categories.into_iter().fold(intent, Intent::with_category);
        intent = self.mime_type.into_iter().fold(intent, Intent::with_type);
        self.data.into_iter().fold(intent, Intent::with_data)
    }
}

pub(crate) fn answer(input: Value) -> Result<Value> {
    let Input { filter, intent } = serde_json::from_value(input)?;
    Ok(match filter.build()?.matches(&intent.build()) {
        Ok(quality) => json!({ "match": true, "quality": format!("{quality:?}").to_lowercase() }),
        Err(failed) => json!({ "match": false, "failed": format!("{failed:?}").to_lowercase() }),
    })
}
