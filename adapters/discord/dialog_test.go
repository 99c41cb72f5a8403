package discord

import (
	"strings"
	"testing"

	"github.com/plateful/plateful/bot"
)

// asking returns a bot with a form of two fields, which refuses the name "bad".
func asking(submitted chan<- bot.Answers) script {
	return func(e bot.Event) bot.Reply {
		form := &bot.Form{Name: "ask", Value: "v", Title: "Ask", Intro: "About a guest", Fields: []bot.Field{
			{Name: "name", Label: "Name", Kind: bot.LineField},
			{Name: "note", Label: "Note", Kind: bot.ParagraphField, Text: "preset"},
		}}
		if e.Kind == bot.Submitted {
			if e.Answers["name"].Text != "bad" {
				submitted <- e.Answers
				return bot.Say(bot.Plain("thanks"))
			}
			form.Problem, form.Fields[0].Text, form.Fields[1].Text = "No.", "bad", e.Answers["note"].Text
		}
		return bot.Reply{Form: form}
	}
}

func TestARefusedDialogKeepsWhatWasTypedAcrossARestart(t *testing.T) {
	t.Parallel()
	for _, typed := range []string{"", "two\n```lines``` *and* `", strings.Repeat("é", maxDialogText)} {
		r, submitted := newRig(t, overHTTP), make(chan bot.Answers, 1)
		stop := r.run(asking(submitted))
		r.Type("p1", testRun)
		r.Fill("p1", map[string][]string{"Name": {"bad"}, "Note": {typed}})
		refusal := r.Latest("p1").ID
		stop()
		r.newAdapter()
		r.run(asking(submitted))
		r.Fill("p1", map[string][]string{"Name": {"good"}})
		if got := (<-submitted)["note"].Text; got != typed {
			t.Errorf("the note came back as %q, want %q", got, typed)
		}
		if r.Latest("p1").ID != refusal || r.latest("p1") != "thanks" {
			t.Errorf("the refusal was not replaced: %+v", r.Latest("p1"))
		}
	}
}

func TestALateDialogIsOfferedByAButton(t *testing.T) {
	t.Parallel()
	r, submitted := newRig(t, overHTTP), make(chan bot.Answers, 1)
	r.runLate(asking(submitted))
	r.Type("p1", testRun)
	wantIn(t, r.Private("p1"), "About a guest", "[Open the form]")

	r.newAdapter()
	r.run(asking(submitted))
	r.Fill("p1", map[string][]string{"Name": {"good"}})
	if got := <-submitted; got["name"].Text != "good" || got["note"].Text != "preset" {
		t.Errorf("got %+v", got)
	}
}

func TestWhatADialogCannotHoldIsSaid(t *testing.T) {
	t.Parallel()
	file := bot.Field{Name: "file", Label: "File", Kind: bot.FileField, Hint: "Attach it to the command."}
	text := bot.Field{Name: "text", Label: "Text", Kind: bot.ParagraphField}
	overfull := bot.Field{Name: "text", Label: "Text", Kind: bot.ParagraphField, Text: strings.Repeat("x", maxDialogText+1)}
	for _, test := range []struct {
		fields  []bot.Field
		want    string
		buttons int
	}{
		{[]bot.Field{file, text}, file.Hint, 1},
		{[]bot.Field{file}, file.Hint, 0},
		{[]bot.Field{overfull}, "more than the 4000 characters", 0},
	} {
		r := newRig(t, overHTTP)
		r.run(script(func(bot.Event) bot.Reply {
			return bot.Reply{Form: &bot.Form{Name: "add", Title: "Add", Fields: test.fields}}
		}))
		r.Type("p1", testRun)
		wantIn(t, r.latest("p1"), test.want)
		if got := len(r.Latest("p1").Controls()); got != test.buttons {
			t.Errorf("%q: %d buttons, want %d", test.want, got, test.buttons)
		}
	}
}
