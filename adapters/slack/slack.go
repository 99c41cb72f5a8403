// Package slack connects the bot to one Slack workspace, over Socket Mode or signed HTTP.
package slack

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/slack-go/slack"

	"github.com/plateful/plateful/bot"
)

const platform = "slack"

// adapter is all that the two transports share.
type adapter struct {
	settings
	http     *http.Client
	api      *slack.Client
	log      *slog.Logger
	pace     *pacer
	profiles *profiles
	inbox    *inbox
}

type settings struct{ botToken, appToken, signingSecret, apiURL string }

// FromEnv returns the adapter that the settings describe, without connecting, or nil if
// they hold no Slack secret.
//
// SLACK_BOT_TOKEN with SLACK_APP_TOKEN gives Socket Mode. With SLACK_SIGNING_SECRET in
// place of the latter, the adapter is an [http.Handler]. SLACK_API_URL replaces the
// Web API's base URL.
func FromEnv(getenv func(string) string, log *slog.Logger) (bot.Adapter, error) {
	get := func(name string) string { return strings.TrimSpace(getenv(name)) }
	s := settings{
		botToken: get("SLACK_BOT_TOKEN"), appToken: get("SLACK_APP_TOKEN"), signingSecret: get("SLACK_SIGNING_SECRET"),
		apiURL: strings.TrimRight(cmp.Or(get("SLACK_API_URL"), slack.APIURL), "/") + "/",
	}
	if s.botToken+s.appToken+s.signingSecret == "" {
		return nil, nil
	}
	if err := s.check(); err != nil {
		return nil, err
	}
	client := newHTTPClient()
	a := &adapter{
		settings: s, http: client, log: log.With("platform", platform),
		api:  slack.New(s.botToken, slack.OptionAppLevelToken(s.appToken), slack.OptionAPIURL(s.apiURL), slack.OptionHTTPClient(client)),
		pace: newPacer(time.Now), profiles: &profiles{}, inbox: newInbox(),
	}
	if s.appToken != "" {
		return &socketAdapter{adapter: a}, nil
	}
	return &httpAdapter{a}, nil
}

func (s settings) check() error {
	base, err := url.Parse(s.apiURL)
	switch {
	case s.botToken == "":
		return errors.New("SLACK_BOT_TOKEN is not set; it is the xoxb- token under the Slack app's OAuth & Permissions")
	case s.appToken == "" && s.signingSecret == "":
		return errors.New("SLACK_BOT_TOKEN needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP) beside it")
	case strings.HasPrefix(s.botToken, "xapp-"):
		return errors.New("SLACK_BOT_TOKEN holds an xapp- token, which belongs in SLACK_APP_TOKEN; the bot token starts with xoxb-")
	case strings.HasPrefix(s.appToken, "xox"):
		return errors.New("SLACK_APP_TOKEN holds a bot's or user's token; the app-level token starts with xapp-")
	case err != nil || base.Host == "" || base.Scheme != "http" && base.Scheme != "https":
		return fmt.Errorf("SLACK_API_URL must be an http or https URL, such as %s", slack.APIURL)
	}
	return nil
}

func (a *adapter) Platform() string { return platform }

// signIn fails only if Slack rejects the bot token. An outage must not stop the bot from starting.
func (a *adapter) signIn(ctx context.Context) error {
	attempt, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	identity, err := a.api.AuthTestContext(attempt)
	switch {
	case err == nil:
		a.log.Info("signed in", "workspace", identity.TeamID)
	case rejected(err):
		return fmt.Errorf("SLACK_BOT_TOKEN was refused (%s). %s", code(err), fixBotToken)
	case ctx.Err() == nil:
		a.log.Warn("could not check the bot token", "error", a.redact(err))
	}
	return nil
}
