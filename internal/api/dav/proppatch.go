package dav

import (
	"context"
	"maps"
	"net/http"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/mount"
	"github.com/sharetree/sharetree/internal/store"
)

var protected = []string{
	"creationdate", "getlastmodified", "resourcetype", "supportedlock", "lockdiscovery", "getcontentlength",
	"getcontenttype", "getetag",
}

func (r *request) proppatch(ctx context.Context) error {
	body, err := r.readXML("propertyupdate")
	if err != nil {
		return err
	}
	// The last instruction for a name wins. An empty value removes it.
	changes := mount.Properties{}
	for _, instruction := range body.elements() {
		for _, p := range instruction.child("prop").elements() {
			changes[p.Name] = ""
			if instruction.Name == davName("set") {
				changes[p.Name] = p.String()
			}
		}
	}
	if len(changes) == 0 || len(changes) > mount.MaxProperties {
		return fault.Invalid("a PROPPATCH sets or removes 1 to %d properties", mount.MaxProperties)
	}
	item, err := r.at.require(ctx)
	if err == nil {
		err = item.Check(access.Edit)
	}
	if err != nil {
		return err
	}
	precondition, err := r.precondition(ctx, lockTarget{at: item.Verdict})
	if err != nil {
		return err
	}
	var refused, others []string
	for name := range changes {
		if name.Space == "DAV:" && slices.Contains(protected, name.Local) {
			refused = append(refused, emptyElement(name))
		} else {
			others = append(others, emptyElement(name))
		}
	}
	slices.Sort(others)
	byStatus := map[int][]string{http.StatusOK: others}
	if len(refused) > 0 {
		byStatus = map[int][]string{http.StatusForbidden: refused, http.StatusFailedDependency: others}
		maps.DeleteFunc(byStatus, func(_ int, listed []string) bool { return len(listed) == 0 })
	} else if err := mount.SetProperties(ctx, item.ID(), changes, precondition); err != nil {
		return err
	}
	store.EndRead(ctx)
	out := multistatus{w: r.w}
	out.add(r.at.href(item.Node.Dir), byStatus)
	return out.end(nil)
}
