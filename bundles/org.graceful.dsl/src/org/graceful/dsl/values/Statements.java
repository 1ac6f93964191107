package org.graceful.dsl.values;

import java.util.function.Function;
import org.graceful.dsl.gnl.AddJob;
import org.graceful.dsl.gnl.ApartRule;
import org.graceful.dsl.gnl.AtMostRule;
import org.graceful.dsl.gnl.BeforeRule;
import org.graceful.dsl.gnl.FailureLossLimit;
import org.graceful.dsl.gnl.FailureMluLimit;
import org.graceful.dsl.gnl.InsertJob;
import org.graceful.dsl.gnl.JobDecl;
import org.graceful.dsl.gnl.LimitDecl;
import org.graceful.dsl.gnl.LinkLimit;
import org.graceful.dsl.gnl.LinkRef;
import org.graceful.dsl.gnl.MaintainJob;
import org.graceful.dsl.gnl.MemberRef;
import org.graceful.dsl.gnl.MigrateJob;
import org.graceful.dsl.gnl.MluLimit;
import org.graceful.dsl.gnl.PortRef;
import org.graceful.dsl.gnl.ReplaceJob;
import org.graceful.dsl.gnl.ResizeJob;
import org.graceful.dsl.gnl.RetireJob;
import org.graceful.dsl.gnl.RouterRef;
import org.graceful.dsl.gnl.RuleDecl;
import org.graceful.dsl.gnl.SettingJob;
import org.graceful.dsl.gnl.SrlgRef;
import org.graceful.dsl.gnl.TargetRef;
import org.graceful.dsl.gnl.TemporaryJob;
import org.graceful.dsl.gnl.TogetherRule;

/** Exhaustive dispatch on the generated model, whose types cannot be sealed. */
final class Statements {
  private Statements() {}

  static <R> R match(
      JobDecl statement,
      Function<MigrateJob, R> migrate,
      Function<MaintainJob, R> maintain,
      Function<AddJob, R> add,
      Function<RetireJob, R> retire,
      Function<ResizeJob, R> resize,
      Function<TemporaryJob, R> temporary,
      Function<InsertJob, R> insert,
      Function<ReplaceJob, R> replace,
      Function<SettingJob, R> setting) {
    if (statement instanceof MigrateJob each) {
      return migrate.apply(each);
    } else if (statement instanceof MaintainJob each) {
      return maintain.apply(each);
    } else if (statement instanceof AddJob each) {
      return add.apply(each);
    } else if (statement instanceof RetireJob each) {
      return retire.apply(each);
    } else if (statement instanceof ResizeJob each) {
      return resize.apply(each);
    } else if (statement instanceof InsertJob each) {
      return insert.apply(each);
    } else if (statement instanceof ReplaceJob each) {
      return replace.apply(each);
    } else if (statement instanceof SettingJob each) {
      return setting.apply(each);
    }
    return temporary.apply((TemporaryJob) statement);
  }

  static <R> R match(
      LimitDecl statement,
      Function<MluLimit, R> mlu,
      Function<LinkLimit, R> link,
      Function<FailureMluLimit, R> failureMlu,
      Function<FailureLossLimit, R> failureLoss) {
    if (statement instanceof MluLimit each) {
      return mlu.apply(each);
    } else if (statement instanceof LinkLimit each) {
      return link.apply(each);
    } else if (statement instanceof FailureMluLimit each) {
      return failureMlu.apply(each);
    }
    return failureLoss.apply((FailureLossLimit) statement);
  }

  static <R> R match(
      RuleDecl statement,
      Function<BeforeRule, R> before,
      Function<AtMostRule, R> atMost,
      Function<ApartRule, R> apart,
      Function<TogetherRule, R> together) {
    if (statement instanceof BeforeRule each) {
      return before.apply(each);
    } else if (statement instanceof AtMostRule each) {
      return atMost.apply(each);
    } else if (statement instanceof ApartRule each) {
      return apart.apply(each);
    }
    return together.apply((TogetherRule) statement);
  }

  static <R> R match(
      TargetRef statement,
      Function<LinkRef, R> link,
      Function<RouterRef, R> router,
      Function<SrlgRef, R> srlg,
      Function<PortRef, R> port,
      Function<MemberRef, R> member) {
    if (statement instanceof LinkRef each) {
      return link.apply(each);
    } else if (statement instanceof RouterRef each) {
      return router.apply(each);
    } else if (statement instanceof SrlgRef each) {
      return srlg.apply(each);
    } else if (statement instanceof PortRef each) {
      return port.apply(each);
    }
    return member.apply((MemberRef) statement);
  }
}
