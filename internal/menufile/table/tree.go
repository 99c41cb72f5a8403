package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/plateful/plateful/internal/food"
	"github.com/plateful/plateful/internal/menufile/cell"
)

var (
	// containers are keys that hold dishes or sections and say nothing of them.
	containers = cell.SetOf(`, items, item, menu, menus, menu items, menuitems, menu item, menu data, full menu, dishes, dish, products, product, entries,
		children, list, data, result, results, records, rows, values, value, content, body, payload, response, categories, category, menu categories,
		subcategories, sub categories, sections, section, menu sections, subsections, groups, group, menu groups, courses, restaurant, restaurants,
		edges, node, nodes, fields, props, page props, graph, has menu, has menu item, has menu section, main entity, item list element,
		gerichte, speisen, speisekarte, kategorien, artikel, plats, carte, produits, platos, carta, productos, categorias, piatti, prodotti,
		categorie, gerechten, producten, categorieen, people, members, team, responses`)
	// parts are keys whose records belong to a dish and are not dishes themselves.
	parts = cell.SetOf(`options, option groups, modifiers, modifier groups, modifier lists, addons, add ons, menu add on, extras, toppings, choices,
		customizations, customisations, ingredients, allergens, tags, labels, images, nutrition, reviews, translations`)
	sizeKeys = cell.SetOf("sizes, size, variants, variations, prices, price, pricing, offers, portions, size options, price options, grossen, tailles, tamanos, formati, maten")
	// platformKeys are found in the exports of ordering platforms, which count in cents.
	platformKeys = cell.SetOf("vat percentage, checksum, baseprice, price money, price info, unit amount, price type, price tagline")
)

// key is what a JSON or YAML key says.
type key struct {
	words string
	cell.Column
}

// record is an object that may be a dish.
type record struct {
	*node
	// name is set when the dish is named by its key.
	name   string
	path   []string
	holder string
}

// tree finds the dishes in nested data, whatever its keys are called.
type tree struct {
	Document
	// root is the object that makes up the whole file, if one does.
	root    *node
	keys    map[string]key
	records []record
	// bare holds the strings of lists, which are the dishes if nothing else is.
	bare []record
	// sections gives the heading for the id of a section, and for the id of each dish that it lists.
	sections, listed map[string]string
	columns          map[string]int
}

func decodeTree(root *node, kind Kind) (Document, error) {
	t := &tree{keys: map[string]key{}, sections: map[string]string{}, listed: map[string]string{}, columns: map[string]int{}}
	if grid := findGrid(root); grid != nil {
		return gridDocument(grid)
	}
	if len(root.children) == 1 {
		t.root = root.children[0]
	}
	if kind.Menu {
		t.walk(root, "", nil)
		t.choose()
	} else {
		t.people(root)
	}
	if len(t.records) > MaxRows {
		return Document{}, errTooManyRows
	}
	return t.tabulate(kind.Menu)
}

func (t *tree) key(text string) key {
	known, ok := t.keys[text]
	if !ok {
		known = key{cell.KeyWords(text), cell.Header(text)}
		if len(t.keys) < MaxRows {
			t.keys[text] = known
		}
	}
	return known
}

// text returns a scalar, or the English or first of its translations.
func text(n *node) string {
	if n.shape == object && len(n.children) > 0 && len(n.children[0].key) <= 5 && n.field("price").text == "" {
		return cmp.Or(n.field("en").text, n.field("name").text, n.children[0].text)
	}
	return n.text
}

// best returns the text of the object's likeliest field of a role.
func (t *tree) best(n *node, role cell.Role) string {
	found, rank := "", cell.Guessed+1
	for _, child := range n.children {
		if k := t.key(child.key); n.shape == object && k.Role == role && k.Rank < rank && cell.HasLetter(text(child)) {
			found, rank = text(child), k.Rank
		}
	}
	return found
}

// describes reports whether an object has a price, and whether it has any field that only a dish has.
func (t *tree) describes(n *node) (priced, dishlike bool) {
	for _, child := range n.children {
		k := t.key(child.key)
		nested := child.shape != scalar && slices.ContainsFunc(child.children, func(c *node) bool { return c.shape != scalar })
		switch {
		case k.Role == cell.Price && k.Rank < cell.Guessed && child.shape == scalar && (k.Size == "" || cell.HasDigit(child.text)):
			return true, true
		case sizeKeys[k.words], k.Role == cell.Allergens:
			dishlike = true
		case k.Role == cell.Price || k.Role == cell.ServesCount || k.Role >= cell.Marks && k.Role != cell.Tags:
			dishlike = dishlike || !nested && (child.shape != object || k.Role == cell.Price) && !cell.IsPrice(child.text) || k.Role == cell.ServesCount && !nested
		}
	}
	return false, dishlike
}

// holdsDishes reports whether an object is a menu or a section rather than a dish.
func (t *tree) holdsDishes(n *node) bool {
	priced, _ := t.describes(n)
	named := t.best(n, cell.Name) != ""
	for _, child := range n.children {
		k := t.key(child.key)
		switch {
		case child.shape == scalar, sizeKeys[k.words], named && parts[k.words], k.Role == cell.Allergens, priced && !containers[k.words]:
		case t.hasDish(child, containers[k.words] && child.shape == list && (!priced || k.Role != cell.Section) || !named):
			return true
		}
	}
	return false
}

// hasDish reports whether n is or holds a dish. Under a key such as "items" a name is enough.
func (t *tree) hasDish(n *node, nameSuffices bool) bool {
	if n.shape == list {
		return slices.ContainsFunc(n.children, func(child *node) bool { return t.hasDish(child, nameSuffices) })
	}
	if n.shape == scalar {
		return false
	}
	_, dishlike := t.describes(n)
	if t.best(n, cell.Name) != "" {
		return dishlike || nameSuffices && n.key == "" || t.holdsDishes(n)
	}
	k := t.key(n.key)
	return dishlike && k.Role == cell.Ignored && !parts[k.words] && nameSuffices || dishlike && containers[k.words] || t.holdsDishes(n) ||
		containers[k.words] && slices.ContainsFunc(n.children, func(child *node) bool { return t.hasDish(child, true) })
}

// walk gathers the records under n, which stands under the key holder.
func (t *tree) walk(n *node, holder string, path []string) {
	if len(t.records)+len(t.bare) > 4*MaxRows {
		return
	}
	k := t.key(n.key)
	if n.key != "" {
		holder = k.words
	}
	name := t.best(n, cell.Name)
	switch {
	case n.shape == scalar:
		t.loose(n, holder, path)
		return
	case t.isLegend(n, k):
		t.legend(n)
		return
	case n.shape == object && !t.holdsDishes(n):
		if _, dishlike := t.describes(n); name != "" || dishlike && !containers[k.words] {
			r := record{node: n, path: path, holder: holder}
			if name == "" {
				r.name = n.key
			}
			t.records = append(t.records, r)
			t.index(n, name)
			return
		}
	}
	if kind := n.field("@type").text; kind != "" && kind != "MenuSection" || n == t.root {
		name = "" // The restaurant's name is no heading.
	} else if name = cmp.Or(name, t.best(n, cell.Section)); name == "" && !containers[k.words] {
		name = strings.ReplaceAll(n.key, "_", " ")
	}
	if name != "" {
		path = append(slices.Clip(path), name)
		t.index(n, name)
	}
	for _, child := range n.children {
		t.walk(child, holder, path)
	}
}

// loose takes a scalar outside any dish: a note, or a dish given as "Margherita": 9.50 or as a string in a list.
func (t *tree) loose(n *node, holder string, path []string) {
	k := t.key(n.key)
	switch {
	case k.Role == cell.Currency || k.words == "currencies accepted":
		t.Currency, _ = food.ParseCurrency(n.text)
	case n.key != "" && (k.Role == cell.Ignored || k.Role == cell.Matrix || k.Rank >= cell.Guessed) && !metadata.In(k.words) && cell.IsPrice(n.text):
		price := &node{key: "price", text: n.text, number: n.number}
		t.bare = append(t.bare, record{&node{shape: object, line: n.line, children: []*node{price}}, n.key, path, holder})
	case n.key == "" && cell.HasLetter(n.text) && !metadata.In(holder) && len(path) > 0:
		dish := &node{shape: object, line: n.line}
		name := n.text
		if line, ok := splitDishLine(n.text); ok {
			name, dish.children = line.name, []*node{{key: "price", text: line.price}, {key: "description", text: line.description}}
		}
		t.bare = append(t.bare, record{dish, name, path, holder})
	}
	if k.Role == cell.ServesCount {
		t.Notes = append(t.Notes, Note{Text: k.Size + " serves " + n.text, Path: path})
	} else if strings.Contains(n.text, " ") && len(t.Notes) < MaxRows {
		t.Notes = append(t.Notes, Note{Line: int(n.line), Text: n.text, Path: path})
	}
}

var metadata = cell.SetOf(`id, ids, version, phone, zip, postcode, year, count, total, rating, lat, lng, latitude, longitude, order, position, sort,
	tax, vat, fee, notes, keywords, cuisine, cuisines, hours, address, dependencies, status, code, page, limit, timestamp, port`)

// isLegend recognises a map of codes, or a list of them with their names, outside any dish.
func (t *tree) isLegend(n *node, k key) bool {
	named := strings.Contains(k.words, "legend") || strings.HasSuffix(k.words, "key") || strings.HasSuffix(k.words, "codes")
	return (named || k.Role == cell.Allergens || k.Role == cell.Marks || k.Role == cell.Tags) && !slices.ContainsFunc(n.children, func(child *node) bool {
		_, dishlike := t.describes(child)
		return dishlike && t.best(child, cell.Name) != ""
	})
}

func (t *tree) legend(n *node) {
	for _, child := range n.children {
		code := cmp.Or(child.field("code").text, child.field("symbol").text, child.field("key").text, child.key, child.field("id").text)
		meaning := cmp.Or(t.best(child, cell.Name), t.best(child, cell.Description), child.field("meaning").text, child.field("en").text, child.text)
		switch {
		case meaning == "" || child.shape == object && len(code) > 4:
			t.legend(child)
		case code != "":
			meaning = code + " = " + strings.NewReplacer(",", " ", ";", " ").Replace(meaning)
			fallthrough
		default:
			t.Notes = append(t.Notes, Note{Line: int(child.line), Text: meaning})
		}
	}
}

// index remembers a possible section for dishes that refer to it by id, or that it lists by id.
func (t *tree) index(n *node, name string) {
	if _, dishlike := t.describes(n); dishlike {
		return
	}
	if id := idOf(n); id != "" && t.sections[id] == "" {
		t.sections[id] = name
	}
	for _, child := range n.children {
		if words := t.key(child.key).words; child.shape == list && (strings.HasSuffix(words, " ids") || containers[words]) {
			for _, member := range child.children {
				if member.text != "" {
					t.listed[member.text] = name
				}
			}
		}
	}
}

func idOf(n *node) string {
	return cmp.Or(n.field("id").text, n.field("_id").text, n.field("uuid").text, n.field("slug").text)
}

// choose keeps the records that are dishes. Where some have prices or allergens,
// one with only a name counts if it is held the way that those are.
func (t *tree) choose() {
	isItem := func(r record) bool { return strings.HasSuffix(r.field("@type").text, "MenuItem") }
	if slices.ContainsFunc(t.records, isItem) {
		t.records = slices.DeleteFunc(t.records, func(r record) bool { return !isItem(r) })
		return
	}
	holders := map[string]bool{}
	for _, r := range t.records {
		if _, dishlike := t.describes(r.node); dishlike {
			holders[r.holder] = true
		}
	}
	if len(holders) == 0 && len(t.bare) > len(t.records) {
		t.records = t.bare
		return
	}
	t.records = slices.DeleteFunc(t.records, func(r record) bool {
		if len(holders) == 0 || holders[r.holder] {
			return r.field("@type").text != "" && len(holders) == 0
		}
		if name := t.best(r.node, cell.Name); r.key == "" && !containers[r.holder] && !strings.Contains(r.holder, "language") {
			t.Skipped = append(t.Skipped, Note{Line: int(r.line), Text: name})
		}
		return true
	})
}

// people takes the first list of objects, or else the entries of a map from names.
func (t *tree) people(n *node) {
	for n.shape != scalar && len(t.records) == 0 {
		objects := slices.DeleteFunc(slices.Clone(n.children), func(child *node) bool { return child.shape == scalar })
		inner := slices.IndexFunc(objects, func(child *node) bool {
			return child.shape == list && (n.shape == list || len(objects) == 1 || containers[t.key(child.key).words]) ||
				len(objects) == 1 && containers[t.key(child.key).words] && (n.shape == object || t.best(child, cell.Name) == "" || t.hasDish(child, true) && t.holdsDishes(child))
		})
		if inner >= 0 {
			n = objects[inner]
			continue
		}
		for _, child := range n.children {
			r := record{node: child, name: child.key}
			if child.shape != object {
				r.node = &node{shape: object, line: child.line}
				if r.name == "" {
					r.name = child.text
				} else {
					r.children = []*node{{key: "diet", text: child.text, shape: child.shape, children: child.children}}
				}
			}
			t.records = append(t.records, r)
		}
		return
	}
}
