package lunch

import (
	"cmp"
	"context"
	"time"

	"github.com/plateful/plateful/bot"
)

// usualExtension is what extend and reopen give when no time is typed.
const usualExtension = 15 * time.Minute

func closeNow(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	return current.manage(ctx, r, r.Update, "close this lunch", func(tx *bot.Tx, found *round) (bot.Reply, error) {
		if found.state == cancelled {
			return bot.Reply{}, errCancelled
		}
		if !found.takesAnswers(tx.Now()) {
			return bot.Say(bot.Plain("This lunch is already closed.")), nil
		}
		// The orders stand as they are, so the version stays.
		found.cutoff = tx.Now()
		if err := found.save(tx); err != nil {
			return bot.Reply{}, err
		}
		return bot.Say(bot.Plainf("Closed. The summary for %s is on its way.", found.menu.Name)), tx.Schedule(roundJob, found.id, tx.Now())
	})
}

func extend(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	due, err := readCutoff(ctx, r, r.Args["time"], usualExtension)
	if err != nil {
		return bot.Reply{}, err
	}
	return current.manage(ctx, r, r.Update, "extend this lunch", func(tx *bot.Tx, found *round) (bot.Reply, error) {
		if !found.takesAnswers(tx.Now()) {
			return bot.Reply{}, bot.Refuse("This lunch is no longer open. Take answers again with /lunch reopen.")
		}
		if err := due.apply(found, found.cutoff, tx.Now()); err != nil {
			return bot.Reply{}, err
		}
		return bot.Say(bot.Join(bot.Plain("The lunch now "), due.echo(found, tx.Now()))), cmp.Or(found.changed(tx), found.setReminder(tx))
	})
}

func reopen(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	due, err := readCutoff(ctx, r, r.Args["time"], usualExtension)
	if err != nil {
		return bot.Reply{}, err
	}
	return current.manage(ctx, r, r.Update, "reopen this lunch", func(tx *bot.Tx, found *round) (bot.Reply, error) {
		if found.takesAnswers(tx.Now()) {
			return bot.Reply{}, bot.Refuse("Lunch from %s is still open. Move its cutoff with /lunch extend, or name another with /lunch reopen from MENU.", found.menu.Name)
		}
		if err := due.apply(found, tx.Now(), tx.Now()); err != nil {
			return bot.Reply{}, err
		}
		found.state = open
		if err := cmp.Or(found.changed(tx), found.setReminder(tx)); err != nil {
			return bot.Reply{}, err
		}
		notice := bot.Join(bot.Plainf("Lunch from %s is open again until ", found.menu.Name), found.when(found.cutoff, tx.Now()), bot.Plain("."))
		return bot.Say(bot.Join(bot.Plain("Reopened with every answer kept. It "), due.echo(found, tx.Now()))), tx.Send(found.channel, bot.Lines(notice))
	})
}

func cancel(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	return current.manage(ctx, r, r.Update, "cancel this lunch", func(tx *bot.Tx, found *round) (bot.Reply, error) {
		if found.state == cancelled {
			return bot.Say(bot.Plain("This lunch is already cancelled.")), nil
		}
		other, err := firstRound(tx, `channel = $2 AND state = 'open' AND menu <> $3`, found.channel, found.menu.ID)
		if err != nil || other != nil && r.Args["from"] == "" {
			return bot.Reply{}, cmp.Or(err, bot.Refuse("Several lunches are open here. Say which, such as /lunch cancel from %s", found.menu.Name))
		}
		return bot.Say(bot.Join(bot.Plainf("Cancelled lunch from %s. To undo that: ", found.menu.Name), bot.Code("/lunch reopen"))), found.cancel(tx)
	})
}

func (r *round) cancel(tx *bot.Tx) error {
	// A cutoff left in the future would make this look like the channel's latest round.
	if r.state = cancelled; r.cutoff.After(tx.Now()) {
		r.cutoff = tx.Now()
	}
	if err := cmp.Or(r.save(tx), r.withdrawReminder(tx)); err != nil {
		return err
	}
	message := bot.Message{Title: r.title(bot.Plain("cancelled"))}
	if r.charges != nil {
		if err := tx.Show(bot.Live{Key: r.billKey(), Channel: r.channel, Message: message}); err != nil {
			return err
		}
	}
	if err := r.show(tx, message, true); err != nil {
		return err
	}
	// An edit notifies nobody, and those who are in should not wait for food.
	latest, err := r.outcome(tx)
	if err != nil || latest.heads() == 0 {
		return err
	}
	return tx.Send(r.channel, bot.Lines(bot.Plainf("Lunch from %s is cancelled.", r.menu.Name)))
}
