//! Prints an element whose attributes the engine has rebuilt. Its children are one slice of the source.

use crate::{
    print::Printer,
    source::{Range, range},
};
use swc_common::Spanned;
use swc_ecma_ast::*;

impl Printer<'_> {
    fn jsx_attribute(&mut self, node: &JSXAttr) {
        match &node.value {
            Some(JSXAttrValue::JSXExprContainer(JSXExprContainer { span, expr: JSXExpr::Expr(value) }))
                if span.is_dummy() =>
            {
                self.slice(node.name.span().into());
                let end =
                    self.after("={", false, Some(node.name.span().hi.0), &mut |printer| printer.expression(value));
                self.close("}", false, end, Some(node.span.hi.0));
            }
            _ => self.slice(node.span.into()),
        }
    }

    pub fn jsx_element(&mut self, node: &JSXElement) {
        let JSXOpeningElement { name, type_args, attrs, span: opening, self_closing } = &node.opening;
        let whole = Range::from(node.span);
        let temporary =
            if let JSXElementName::Ident(name) = name { Some(name).filter(|it| it.span.is_dummy()) } else { None };
        let head = self.measure(&mut |printer| match temporary {
            Some(name) => {
                printer.text(format!("<{}", name.sym));
                type_args.iter().for_each(|types| printer.slice(types.span.into()));
            }
            None => printer.slice(range(whole.lo, type_args.as_ref().map_or(name.span(), |it| it.span).hi.0)),
        });
        let mut previous = head.map(|it| it.hi);
        for attribute in attrs {
            previous = self.after("", true, previous, &mut |printer| match attribute {
                JSXAttrOrSpread::JSXAttr(it) => printer.jsx_attribute(it),
                JSXAttrOrSpread::SpreadElement(it) => {
                    printer.text("{");
                    printer.spread(&it.expr);
                    printer.text("}");
                }
                #[cfg(swc_ast_unknown)]
                _ => unreachable!("the parser makes no such node"),
            });
        }
        match temporary.zip(node.closing.as_ref()) {
            _ if *self_closing => self.close("/>", true, previous, Some(whole.hi)),
            None => self.slice(range(opening.hi.0 - 1, whole.hi)),
            Some((name, closing)) => {
                self.slice(range(opening.hi.0 - 1, closing.span.lo.0));
                self.text(format!("</{}", name.sym));
                self.close(">", false, None, Some(whole.hi));
            }
        }
    }
}
