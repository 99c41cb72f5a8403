package discord

import (
	"testing"

	"github.com/plateful/plateful/bot/bottest"
)

func TestContract(t *testing.T) {
	eachTransport(t, func(t *testing.T, over transport) {
		bottest.Contract(t, func(t *testing.T) bottest.Platform { return newRig(t, over) })
	})
}
