package lunch

import (
	"cmp"
	"context"

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/store"
	"github.com/plateful/plateful/internal/when"
)

// settings is a channel's set-up. It is stored as JSON.
type settings struct {
	// Zone is the time zone that typed times are read in.
	Zone string `json:"zone,omitempty"`
	// Terms are what a new round starts with.
	Terms terms `json:"terms,omitzero"`
}

func loadSettings(tx *bot.Tx, channel string) (s settings, err error) {
	_, err = tx.Query(`SELECT settings FROM channels WHERE workspace = $1 AND id = $2`, tx.Workspace(), channel).One(store.JSON(&s))
	return s, err
}

func (s settings) save(tx *bot.Tx, channel string) error {
	_, err := tx.Exec(`
		INSERT INTO channels (workspace, id, settings) VALUES ($1, $2, $3)
		ON CONFLICT (workspace, id) DO UPDATE SET settings = excluded.settings`, tx.Workspace(), channel, store.JSON(&s))
	return err
}

func settingsCommand() bot.Subcommand {
	zone := keyword("zone", "The channel's time zone, such as Europe/Berlin")
	zone.Known = func(context.Context, *bot.Request) ([]string, error) { return when.Zones(), nil }
	return bot.Subcommand{
		Name: "settings", Help: "Show or change this channel's time zone and defaults", Run: changeSettings,
		Example: "zone Europe/Berlin budget 12", Options: append([]bot.Option{zone}, termOptions()...),
	}
}

func changeSettings(ctx context.Context, r *bot.Request) (bot.Reply, error) {
	var s settings
	err := r.Update(ctx, func(tx *bot.Tx) (err error) {
		if s, err = loadSettings(tx, r.Channel.ID); err != nil || len(r.Args) == 0 {
			return err
		}
		if typed, given := r.Args["zone"]; given {
			zone, err := when.ParseZone(typed)
			if err != nil {
				return bot.Refuse("%v", err)
			}
			s.Zone = zone.String()
		}
		if s.Terms, err = s.Terms.with(r.Args); err != nil {
			return err
		}
		return s.save(tx, r.Channel.ID)
	})
	return bot.Say(
		bot.Plain("Time zone: "+cmp.Or(s.Zone, "not set")),
		bot.Plain("New lunches: "+cmp.Or(s.Terms.String(), "least waste")),
	), err
}
