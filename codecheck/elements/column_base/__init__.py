from codecheck.elements.column_base.checks import check_column_base
from codecheck.elements.column_base.drawing import views
from codecheck.elements.column_base.model import ColumnBase
from codecheck.elements.shared.registration import Registration

TYPE = Registration(ColumnBase, check_column_base, views)
