// Plateful is a chat bot that orders enough food for everyone, and no more.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	_ "time/tzdata" // Cutoffs need time zones even where the system has none.

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/internal/cli"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // A second signal ends the process at once.
	os.Exit(app().Run(ctx, os.Args[1:]))
}

func app() cli.App {
	return cli.App{
		Plugins: []bot.Plugin{
			// One line for each.
		},
		Platforms: []cli.Platform{
			// One line for each platform.
		},
	}
}
