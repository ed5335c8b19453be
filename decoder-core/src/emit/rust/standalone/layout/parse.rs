//! Code as pieces. A form that the writers only use where it is short is one word.

use quote::ToTokens;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{
    BinOp, Expr, ExprBinary, ExprIf, ExprStruct, Item, Local, Macro, Pat, Result, Stmt, Token,
};

use super::branches::{Alternatives, Arm, Choice, Match};
use super::lists::{FieldValue, Form, List, Struct};
use super::room::{Boxed, Kind};
use super::statements::{Assignment, Attributed, Block};
use super::tokens::spelled;
use super::words::{Affixed, Member, Operation, Tailed, Word};

pub fn statements(code: &str) -> Result<Vec<Boxed>> {
    each(&syn::Block::parse_within.parse_str(code)?, statement)
}

fn each<'a, T: 'a>(
    items: impl IntoIterator<Item = &'a T>,
    piece: fn(&T) -> Result<Boxed>,
) -> Result<Vec<Boxed>> {
    items.into_iter().map(piece).collect()
}

fn statement(statement: &Stmt) -> Result<Boxed> {
    let inner = match statement {
        Stmt::Expr(last, None) => return expression(last),
        Stmt::Expr(own, Some(_)) => expression(own)?,
        Stmt::Local(own) => local(own)?,
        Stmt::Item(Item::Static(own)) => {
            let target = format!("static {}: {} =", own.ident, spelled(&own.ty));
            assignment(target, &own.expr)?
        }
        Stmt::Item(Item::Type(own)) => Box::new(Assignment {
            target: format!("type {} =", own.ident),
            value: word(&own.ty),
        }),
        other => return Ok(word(other)),
    };
    Ok(affixed("", inner, ";", Kind::Other))
}

fn local(local: &Local) -> Result<Boxed> {
    let target = format!("let {}", spelled(&local.pat));
    let Some(init) = &local.init else {
        return Ok(Box::new(Word(target)));
    };
    let statement = match init.diverge.as_ref().map(|(_, otherwise)| &**otherwise) {
        Some(Expr::Block(own)) => {
            let head = format!("{target} = {} else", spelled(&init.expr));
            block(head, &own.block)?
        }
        _ => assignment(target + " =", &init.expr)?,
    };
    let attributes = local.attrs.iter().rev().map(spelled);
    Ok(attributes.fold(statement, |statement, attribute| {
        Box::new(Attributed {
            attribute,
            statement,
        })
    }))
}

fn expression(own: &Expr) -> Result<Boxed> {
    Ok(match own {
        Expr::Array(own) => list("", Form::Array, each(&own.elems, expression)?),
        Expr::Assign(own) => assignment(spelled(&own.left) + " =", &own.right)?,
        Expr::Binary(own) => operation(own)?,
        Expr::Call(own) => {
            let arguments = each(&own.args, expression)?;
            list(&spelled(&own.func), Form::Expression, arguments)
        }
        Expr::Cast(own) => Box::new(Tailed {
            head: expression(&own.expr)?,
            tail: format!(" as {}", spelled(&own.ty)),
        }),
        Expr::Field(own) => Box::new(Member {
            root: spelled(&own.base),
            member: spelled(&own.member),
        }),
        Expr::If(own) => condition(own)?,
        Expr::Macro(own) => invocation(&own.mac)?,
        Expr::Match(own) => Box::new(Match {
            scrutinee: expression(&own.expr)?,
            arms: own.arms.iter().map(arm).collect::<Result<_>>()?,
        }),
        Expr::Paren(own) => affixed("(", expression(&own.expr)?, ")", Kind::Other),
        Expr::Return(_) => affixed("", word(own), "", Kind::Return),
        Expr::Struct(own) => structure(own)?,
        Expr::Tuple(own) => list("", Form::Expression, each(&own.elems, expression)?),
        Expr::Unary(own) => {
            let operand = expression(&own.expr)?;
            let kind = operand.kind();
            affixed(&spelled(own.op.to_token_stream()), operand, "", kind)
        }
        Expr::While(own) => block(format!("while {}", spelled(&own.cond)), &own.body)?,
        other => word(other),
    })
}

fn operation(binary: &ExprBinary) -> Result<Boxed> {
    let operator = spelled(binary.op.to_token_stream());
    if matches!(binary.op, BinOp::BitOrAssign(_)) {
        return assignment(spelled(&binary.left) + " |=", &binary.right);
    }
    let mut others = vec![expression(&binary.right)?];
    let mut first = &*binary.left;
    while let Expr::Binary(inner) = first
        && spelled(inner.op.to_token_stream()) == operator
    {
        others.insert(0, expression(&inner.right)?);
        first = &inner.left;
    }
    Ok(Box::new(Operation {
        operator,
        first: expression(first)?,
        others,
    }))
}

fn condition(own: &ExprIf) -> Result<Boxed> {
    let condition = spelled(&own.cond);
    let value = |block: &syn::Block| block.stmts.iter().map(spelled).collect();
    match own.else_branch.as_ref().map(|(_, otherwise)| &**otherwise) {
        Some(Expr::Block(otherwise)) => Ok(Box::new(Choice {
            condition,
            yes: value(&own.then_branch),
            no: value(&otherwise.block),
        })),
        _ => block(format!("if {condition}"), &own.then_branch),
    }
}

fn invocation(call: &Macro) -> Result<Boxed> {
    let arguments = call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated)?;
    let head = spelled(&call.path) + "!";
    Ok(list(&head, Form::Macro, each(&arguments, expression)?))
}

fn structure(own: &ExprStruct) -> Result<Boxed> {
    let field = |own: &syn::FieldValue| -> Result<Boxed> {
        if own.colon_token.is_none() {
            return Ok(word(own));
        }
        let (name, value) = (spelled(&own.member), expression(&own.expr)?);
        Ok(Box::new(FieldValue { name, value }))
    };
    Ok(Box::new(Struct {
        path: spelled(&own.path),
        fields: each(&own.fields, field)?,
        base: own.rest.as_ref().map(spelled),
    }))
}

fn arm(arm: &syn::Arm) -> Result<Arm> {
    let (pattern, body) = (pattern(&arm.pat), expression(&arm.body)?);
    Ok(Arm { pattern, body })
}

fn pattern(own: &Pat) -> Boxed {
    let items = |own: &Punctuated<Pat, Token![,]>| own.iter().map(pattern).collect();
    match own {
        Pat::Or(own) => Box::new(Alternatives {
            patterns: own.cases.iter().map(pattern).collect(),
            are_plain: own.cases.iter().all(is_plain),
        }),
        Pat::Range(own) => Box::new(Tailed {
            head: word(&own.start),
            tail: spelled(own.limits.to_token_stream()) + &spelled(&own.end),
        }),
        Pat::Tuple(own) => list("", Form::Pattern, items(&own.elems)),
        Pat::TupleStruct(own) => list(&spelled(&own.path), Form::Pattern, items(&own.elems)),
        other => word(other),
    }
}

fn is_plain(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(_) | Pat::Lit(_) => true,
        Pat::Tuple(own) => own.elems.len() == 1,
        Pat::TupleStruct(own) => own.elems.len() == 1,
        _ => false,
    }
}

fn word(tokens: impl ToTokens) -> Boxed {
    Box::new(Word(spelled(tokens)))
}

fn affixed(prefix: &str, inner: Boxed, suffix: &'static str, kind: Kind) -> Boxed {
    Box::new(Affixed {
        prefix: prefix.to_owned(),
        inner,
        suffix,
        kind,
    })
}

fn list(head: &str, form: Form, items: Vec<Boxed>) -> Boxed {
    let head = head.to_owned();
    Box::new(List { head, items, form })
}

fn assignment(target: String, value: &Expr) -> Result<Boxed> {
    let value = expression(value)?;
    Ok(Box::new(Assignment { target, value }))
}

fn block(head: String, block: &syn::Block) -> Result<Boxed> {
    let statements = each(&block.stmts, statement)?;
    Ok(Box::new(Block { head, statements }))
}
