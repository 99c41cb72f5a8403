// Plateful is a chat bot that orders enough food for everyone, and no more.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	_ "time/tzdata" // Cutoffs need time zones even where the system has none.

	"github.com/plateful/plateful/bot"
	"github.com/plateful/plateful/commands/diet"
	"github.com/plateful/plateful/commands/lunch"
	"github.com/plateful/plateful/internal/cli"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // A second signal ends the process at once.

	lunches, err := lunch.FromEnv(os.Getenv)
	if err != nil {
		fmt.Fprintln(os.Stderr, "plateful:", err)
		os.Exit(1)
	}
	app := cli.App{
		Plugins: []bot.Plugin{
			diet.New(),
			lunches,
		},
		Platforms: []cli.Platform{
			// One line for each platform.
		},
	}
	os.Exit(app.Run(ctx, os.Args[1:]))
}
