//! Tells a host what it needs to know of a file, as JSON. `transform/outline.ts` describes each field.

use crate::{
    parse::{Dialect, parse_resolved},
    units::{Units, wide_characters},
};
use partial_call_engine::{Bindings, call_parts, find_imports, key_name, survey_bindings, unwrap};
use swc_common::{Span, Spanned};
use swc_ecma_ast::*;
use swc_ecma_visit::{Visit, VisitWith, noop_visit_type};

struct Outline {
    bindings: Bindings,
    units: Units,
    tags: Vec<String>,
    workers: Vec<String>,
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.encode_utf16().map(|unit| format!("\\u{unit:04x}")).collect::<String>())
}

/// The arguments, if `node` is a `new` of one of these names.
fn constructs<'a>(node: &'a Expr, names: &[&str]) -> Option<&'a [ExprOrSpread]> {
    let new = node.as_new().filter(|it| it.callee.as_ident().is_some_and(|name| names.contains(&&*name.sym)))?;
    new.args.as_deref()
}

impl Outline {
    fn range(&self, span: Span) -> String {
        format!("[{},{}]", self.units.at(span.lo.0), self.units.at(span.hi.0))
    }

    fn tag(&self, node: &Expr) -> Option<String> {
        let tag = node.as_call().filter(|_| self.bindings.macro_name(node) == Some("partialCall"))?;
        let [only] = &*tag.args else { return None };
        let callee = call_parts(unwrap(&only.expr))?.0?;
        Some(format!(r#"{{"start":{},"callee":{}}}"#, self.units.at(tag.span.lo.0), self.range(callee.span())))
    }

    fn may_give_type(&self, member: &PropOrSpread) -> bool {
        let key = match member.as_prop().map(|it| &**it) {
            Some(Prop::Shorthand(name)) => return name.sym == "type",
            Some(
                Prop::KeyValue(KeyValueProp { key, .. })
                | Prop::Getter(GetterProp { key, .. })
                | Prop::Setter(SetterProp { key, .. })
                | Prop::Method(MethodProp { key, .. }),
            ) => key,
            _ => {
                let when = member.as_spread().and_then(|it| self.bindings.marker_call(&it.expr, "when"));
                let group = when.and_then(|call| unwrap(&call.args.last()?.expr).as_object());
                return group.is_none_or(|group| group.props.iter().any(|it| self.may_give_type(it)));
            }
        };
        key.is_computed() || key_name(key) == Some("type")
    }

    /// The `type` that a worker's options have whatever happens at run time.
    fn worker_type<'a>(&self, options: &'a Expr) -> Option<&'a str> {
        let mut literal = unwrap(options);
        if self.bindings.macro_name(literal) == Some("compact") {
            // The test of `.unless` may leave out any key.
            let (_, args) = call_parts(literal).filter(|(callee, _)| !callee.is_some_and(|it| unwrap(it).is_call()))?;
            literal = unwrap(&args.first()?.expr);
        }
        let Some(last) = literal.as_object()?.props.iter().rfind(|it| self.may_give_type(it)) else {
            return Some("classic");
        };
        let member = last.as_prop()?.as_key_value().filter(|it| !it.key.is_computed())?;
        unwrap(&member.value).as_lit()?.as_str()?.value.as_str().filter(|it| matches!(*it, "module" | "classic"))
    }

    fn worker(&self, node: &Expr) -> Option<String> {
        let [url, options, ..] = constructs(node, &["Worker", "SharedWorker"])? else { return None };
        constructs(&url.expr, &["URL"])?;
        let kind = self.worker_type(&options.expr).filter(|_| options.spread.is_none());
        Some(format!(r#"{{"options":{},"type":{}}}"#, self.range(options.span()), kind.map_or("null".into(), quoted)))
    }
}

impl Visit for Outline {
    noop_visit_type!();

    fn visit_expr(&mut self, node: &Expr) {
        self.tags.extend(self.tag(node));
        self.workers.extend(self.worker(node));
        node.visit_children_with(self);
    }
}

/// Gives `None` for a file that does not parse, or that loads the macro in a way that is a mistake.
pub fn outline_text(text: &str, dialect: Dialect) -> Option<String> {
    let (mut body, _) = parse_resolved(text, dialect).ok()?;
    let imports = find_imports(&mut body).ok()?;
    let bindings = survey_bindings(&body, &imports).ok()?;
    let mut outline = Outline { bindings, units: Units::new(&wide_characters(text)), tags: vec![], workers: vec![] };
    body.visit_with(&mut outline);
    let names: Vec<String> =
        imports.locals.iter().map(|((local, _), export)| format!("[{},{}]", quoted(local), quoted(export))).collect();
    let declarations: Vec<String> = imports.removed.statements.iter().map(|span| outline.range(*span)).collect();
    let [names, declarations, tags, workers] =
        [names, declarations, outline.tags, outline.workers].map(|it| it.join(","));
    Some(format!(r#"{{"imports":[{names}],"declarations":[{declarations}],"tags":[{tags}],"workers":[{workers}]}}"#))
}
