package table

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

type shape uint8

const (
	scalar shape = iota
	list
	object
)

// node is a JSON or YAML value that knows its line and the key that it stands under.
type node struct {
	key, text string
	children  []*node
	line      int32
	shape     shape
	number    bool
}

func decodeJSON(text string, kind Kind) (Document, error) {
	root, err := parseJSON(text, 1)
	if err != nil {
		return Document{}, err
	}
	return decodeTree(root, kind)
}

// parseJSON returns a list of the documents in text, which starts on the given line.
func parseJSON(text string, line int) (*node, error) {
	if strings.Count(text, ",") > MaxValues {
		return nil, errTooManyValues
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	open := []*node{{shape: list}}
	var key *string
	for counted, values := 0, 0; ; values++ {
		token, err := decoder.Token()
		offset := max(counted, min(int(decoder.InputOffset()), len(text)))
		line += strings.Count(text[counted:offset], "\n")
		counted = offset
		switch {
		case errors.Is(err, io.EOF) && len(open) == 1:
			return open[0], nil
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
			return nil, Error{line, "the JSON ends too early"}
		case err != nil:
			return nil, Error{line, "this is not valid JSON: " + err.Error()}
		case values > 3*MaxValues:
			return nil, errTooManyValues
		}
		parent, child := open[len(open)-1], node{line: int32(line)}
		switch token := token.(type) {
		case json.Delim:
			if token == '}' || token == ']' {
				open = open[:len(open)-1]
				continue
			}
			if child.shape = list; token == '{' {
				child.shape = object
			}
		case string:
			if parent.shape == object && key == nil {
				key = &token
				continue
			}
			child.text = strings.TrimSpace(token)
		case json.Number:
			child.text, child.number = plainNumber(token.String()), true
		case bool:
			child.text = strconv.FormatBool(token)
		}
		if key != nil {
			child.key, key = *key, nil
		}
		kept := new(child)
		parent.children = append(parent.children, kept)
		if child.shape != scalar {
			if open = append(open, kept); len(open) > MaxDepth+1 {
				return nil, Error{line, errTooDeep.Error()}
			}
		}
	}
}

// plainNumber writes a program's number so that it cannot be taken for one with a mark between its thousands.
func plainNumber(text string) string {
	if strings.ContainsAny(text, "eE") {
		if value, err := strconv.ParseFloat(text, 64); err == nil && value < 1e15 && value > 1e-6 {
			text = strconv.FormatFloat(value, 'f', -1, 64)
		}
	}
	if _, fraction, _ := strings.Cut(text, "."); len(fraction) == 3 {
		return text + "0"
	}
	return text
}

var yamlFault = regexp.MustCompile(`line (\d+): (.*)`)

func decodeYAML(text string, kind Kind) (Document, error) {
	if strings.Count(text, "\n")+strings.Count(text, ",")+strings.Count(text, "- ") > MaxYAMLValues {
		return Document{}, fmt.Errorf("the file has more than %d values; save it as JSON or CSV", MaxYAMLValues)
	}
	root, values := &node{shape: list}, 0
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		err := decoder.Decode(&document)
		if errors.Is(err, io.EOF) {
			return decodeTree(root, kind)
		}
		if err != nil {
			fault := Error{Message: strings.TrimPrefix(err.Error(), "yaml: ")}
			if found := yamlFault.FindStringSubmatch(fault.Message); found != nil {
				fault.Line, _ = strconv.Atoi(found[1])
				fault.Message = found[2]
			}
			return Document{}, Error{fault.Line, "this is not valid YAML: " + fault.Message}
		}
		for _, content := range document.Content {
			child, err := fromYAML(content, 1, &values)
			if err != nil {
				return Document{}, err
			}
			root.children = append(root.children, child)
		}
	}
}

// fromYAML expands aliases, counting their values each time so that a few lines cannot grow without bound.
func fromYAML(source *yaml.Node, depth int, values *int) (*node, error) {
	if *values++; *values > MaxYAMLValues {
		return nil, Error{source.Line, fmt.Sprintf("the file has more than %d values", MaxYAMLValues)}
	}
	if source.Kind == yaml.AliasNode {
		source = source.Alias
	}
	n := &node{line: int32(source.Line)}
	if source.Kind == yaml.ScalarNode {
		switch source.ShortTag() {
		case "!!int", "!!float":
			n.text, n.number = plainNumber(source.Value), true
		case "!!null":
		default:
			n.text = strings.TrimSpace(source.Value)
		}
		return n, nil
	}
	if depth > MaxDepth {
		return nil, Error{source.Line, errTooDeep.Error()}
	}
	step := 1
	if n.shape = list; source.Kind == yaml.MappingNode {
		n.shape, step = object, 2
	}
	var inherited []*node
	for i := step - 1; i < len(source.Content); i += step {
		child, err := fromYAML(source.Content[i], depth+1, values)
		if err != nil {
			return nil, err
		}
		if n.shape == object {
			child.key = source.Content[i-1].Value
		}
		switch {
		case child.key != "<<":
			n.children = append(n.children, child)
		case child.shape == list:
			for _, base := range child.children {
				inherited = append(inherited, base.children...)
			}
		default:
			inherited = append(inherited, child.children...)
		}
	}
	n.inherit(inherited)
	return n, nil
}

// inherit adds the merged fields that the mapping does not set itself.
func (n *node) inherit(fields []*node) {
	if len(fields) == 0 {
		return
	}
	set := map[string]bool{}
	for _, child := range n.children {
		set[child.key] = true
	}
	for _, field := range fields {
		if !set[field.key] {
			n.children, set[field.key] = append(n.children, field), true
		}
	}
}

// field returns the child with exactly this key, or an empty node.
func (n *node) field(key string) *node {
	for _, child := range n.children {
		if child.key == key {
			return child
		}
	}
	return &node{}
}
