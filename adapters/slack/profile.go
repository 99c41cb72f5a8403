package slack

import (
	"context"
	"maps"
	"sync"
	"time"

	"github.com/plateful/plateful/bot"
)

const (
	// profileLife is how long a change of time zone or of admin rights can go unnoticed.
	profileLife = time.Minute
	// profileWait is the longest that a handler waits for users.info.
	profileWait = 5 * time.Second
)

// profiles remembers what users.info said lately.
type profiles struct {
	mu    sync.Mutex
	known map[string]knownProfile
}

type knownProfile struct {
	bot.Profile
	until time.Time
}

func (p *profiles) get(member string, now time.Time) (bot.Profile, bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	known := p.known[member]
	return known.Profile, now.Before(known.until)
}

func (p *profiles) put(member string, profile bot.Profile, now time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.known == nil {
		p.known = map[string]knownProfile{}
	}
	maps.DeleteFunc(p.known, func(_ string, known knownProfile) bool { return now.After(known.until) })
	p.known[member] = knownProfile{profile, now.Add(profileLife)}
}

// profile looks a member up. If Slack will not say, they have no rights and no zone, which is safe to act on.
func (a *adapter) profile(ctx context.Context, member string) bot.Profile {
	if profile, fresh := a.profiles.get(member, time.Now()); fresh {
		return profile
	}
	ctx, cancel := context.WithTimeout(ctx, profileWait)
	defer cancel()
	var profile bot.Profile
	err := persist(ctx, func() error {
		user, err := a.api.GetUserInfoContext(ctx, member)
		if err == nil {
			profile = bot.Profile{Admin: user.IsAdmin || user.IsOwner, Zone: user.TZ}
			a.profiles.put(member, profile, time.Now())
		}
		return err
	})
	a.warn("could not look a member up", err)
	return profile
}
